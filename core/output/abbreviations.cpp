#include "core/output/abbreviations.hpp"

#include <unordered_map>

#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

class Speller {
 public:
  Speller(const std::vector<ProofLine>& lines, TermBank& bank) : bank_(bank) {
    for (const ProofLine& line : lines) {
      if (line.step->rule == Rule::kDefinition)
        definitions_[line.step->subject->index()] = line.step;
    }
  }

  // Over the type variables of the definition. Null if the symbol stays.
  Term meaning_of(SymbolId symbol) {
    constexpr std::uint32_t kLargest = 60;
    const auto definition = definitions_.find(symbol);
    if (definition == definitions_.end()) return nullptr;
    if (const auto known = meanings_.find(symbol); known != meanings_.end()) return known->second;
    Term name = definition->second->subject;
    const Literal& literal = definition->second->literals()[0];
    Term meaning = spelt_out(literal.left == name ? literal.right : literal.left);
    if (!literal.positive) meaning = negation(bank_, meaning);
    return meanings_[symbol] =
               meaning->size > kLargest ? nullptr : abstract(bank_, meaning, name->args());
  }

  Term spelt_out(Term term) {
    if (const auto known = terms_.find(term); known != terms_.end()) return known->second;
    Term result = bank_.map_args(term, [&](Term arg) { return spelt_out(arg); });
    if (Term meaning = term->has_symbol_head() ? meaning_of(term->index()) : nullptr) {
      Term name = definitions_.at(term->index())->subject;
      std::vector<Type> types(type_variable_limit(name));
      for (std::size_t i = 0; i < name->type_args().size(); ++i)
        types[name->type_args()[i]->index] = term->type_args()[i];
      result = bank_.apply(substitute(bank_, meaning, {}, types), result->args());
    }
    return terms_[term] = result;
  }

 private:
  TermBank& bank_;
  std::unordered_map<SymbolId, const Step*> definitions_;
  std::unordered_map<SymbolId, Term> meanings_;
  std::unordered_map<Term, Term> terms_;
};

}  // namespace

void spell_out_abbreviations(std::vector<ProofLine>& lines, TermBank& bank, Recorder& recorder) {
  Speller speller(lines, bank);
  for (ProofLine& line : lines) {
    const Step& step = *line.step;
    if (step.input != nullptr) continue;
    std::vector<Literal> literals;
    for (const Literal& literal : step.literals()) {
      literals.push_back(
          {speller.spelt_out(literal.left), speller.spelt_out(literal.right), literal.positive});
    }
    for (Citation& parent : line.parents) {
      for (auto& [index, value] : parent.values) value = speller.spelt_out(value);
    }
    const bool is_gone =
        step.rule == Rule::kDefinition && speller.meaning_of(step.subject->index()) != nullptr;
    line.step = recorder.derive(is_gone ? Rule::kTautology : step.rule, literals, Premises{},
                                step.subject, step.clause.assumptions);
  }
}

}  // namespace pride
