#include "core/output/proof_vocabulary.hpp"

#include <cstdlib>

#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/term/theory.hpp"
#include "core/text/words.hpp"

namespace pride {

ProofVocabulary::ProofVocabulary(TermBank& bank, const std::vector<ProofLine>& lines,
                                 const SyntaxTree& syntax)
    : bank_(bank) {
  for (const ProofLine& line : lines) {
    add(*line.step);
    for (const Citation& parent : line.parents) add(parent);
    if (line.kind == ProofLine::Kind::kQuotation)
      add(Quotation(syntax, line.step->input->file, line.step->input->start));
  }
}

std::vector<std::string> ProofVocabulary::declarations() const {
  std::vector<std::string> lines;
  if (dialect() == Dialect::kFof) return lines;
  const FormulaPrinter printer(bank_, dialect());
  for (const ConstructorId id : constructors_) {
    const TypeConstructor& constructor = bank_.signature().constructor(id);
    if (!is_built_in(constructor.origin)) lines.push_back(printer.declaration(constructor));
  }
  for (const SymbolId id : symbols_) {
    const Symbol& symbol = bank_.signature().symbol(id);
    const bool has_default_type =
        symbol.origin == Origin::kValue &&
        (is_numeric(symbol.type) || symbol.type->is(constructor::kIndividual));
    if (!is_built_in(symbol.origin) && !has_default_type)
      lines.push_back(printer.declaration(symbol));
  }
  return lines;
}

void ProofVocabulary::add(const Step& step) {
  need(least_dialect(bank_, step.clause));
  if (step.input != nullptr) need(step.input->dialect);
  if (step.rule == Rule::kSkolemize) add(step.subject);
  for (const Literal& literal : step.literals()) {
    add(literal.left);
    add(literal.right);
  }
  for (const Assumption assumption : step.clause.assumptions) symbols_.insert(std::abs(assumption));
}

void ProofVocabulary::add(const Citation& parent) {
  for (const auto& [index, value] : parent.type_values) {
    add(value);
    need(least_dialect(value));
  }
  for (const auto& [index, value] : parent.values) {
    add(value);
    need(least_dialect(bank_, value));
  }
}

// What is written may name more than its normal form does.
void ProofVocabulary::add(const Quotation& quotation) {
  const Signature& signature = bank_.signature();
  for (const std::string_view token : quotation.formula) {
    if (!is_lower(token[0]) && token[0] != '\'') continue;
    const std::string bare = unquote(token);
    const std::string_view name = is_lower_word(bare) ? bare : token;
    if (const auto id = signature.find_constructor(name)) constructors_.insert(*id);
    const auto id = signature.find_symbol(name);
    if (!id || signature.symbol(*id).origin != Origin::kInput) continue;
    symbols_.insert(*id);
    add(signature.symbol(*id).type);
  }
}

void ProofVocabulary::add(Term term) {
  if (!seen_.insert(term).second) return;
  if (term->annotation != nullptr) add(term->annotation);
  if (term->has_symbol_head() && symbols_.insert(term->index()).second)
    add(bank_.signature().symbol(term->index()).type);
  for (Term arg : term->args()) add(arg);
}

void ProofVocabulary::add(Type type) {
  if (!type->is_variable) constructors_.insert(type->index);
  for (Type arg : type->args) add(arg);
}

}  // namespace pride
