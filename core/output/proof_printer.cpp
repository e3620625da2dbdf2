#include "core/output/proof_printer.hpp"

#include <cstdlib>
#include <ostream>
#include <set>
#include <unordered_set>

#include "core/arithmetic/certificate.hpp"
#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/output/derivation.hpp"
#include "core/term/theory.hpp"
#include "core/text/source.hpp"
#include "core/text/words.hpp"

namespace pride {
namespace {

// The symbols and types that a proof mentions, and the dialect that it needs.
class Vocabulary {
 public:
  Vocabulary(TermBank& bank, const std::vector<ProofLine>& lines) : bank_(bank) {
    for (const ProofLine& line : lines) {
      add(*line.step);
      for (const Citation& parent : line.parents) add(parent);
    }
  }

  Dialect dialect() const { return dialect_ == Dialect::kTcf ? Dialect::kTff : dialect_; }

  std::vector<std::string> declarations() const {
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

 private:
  void add(const Step& step) {
    need(least_dialect(bank_, step.clause));
    if (step.input != nullptr) need(step.input->dialect);
    if (step.rule == Rule::kSkolemize) add(step.subject);
    for (const Literal& literal : step.literals()) {
      add(literal.left);
      add(literal.right);
    }
    for (const Assumption assumption : step.clause.assumptions)
      symbols_.insert(std::abs(assumption));
  }

  void add(const Citation& parent) {
    for (const auto& [index, value] : parent.type_values) {
      add(value);
      need(least_dialect(value));
    }
    for (const auto& [index, value] : parent.values) {
      add(value);
      need(least_dialect(bank_, value));
    }
  }

  void add(Term term) {
    if (!seen_.insert(term).second) return;
    if (term->annotation != nullptr) add(term->annotation);
    if (term->has_symbol_head() && symbols_.insert(term->index()).second)
      add(bank_.signature().symbol(term->index()).type);
    for (Term arg : term->args()) add(arg);
  }

  void add(Type type) {
    if (!type->is_variable) constructors_.insert(type->index);
    for (Type arg : type->args) add(arg);
  }

  void need(Dialect dialect) { dialect_ = std::max(dialect_, dialect); }

  TermBank& bank_;
  Dialect dialect_ = Dialect::kFof;
  std::set<ConstructorId> constructors_;
  std::set<SymbolId> symbols_;
  std::unordered_set<Term> seen_;
};

using Words = std::vector<std::string>;

std::string list_of(const Words& words) {
  std::string text;
  for (const std::string& word : words) text.append(text.empty() ? "" : ",").append(word);
  return '[' + text + ']';
}

std::string new_symbols(const std::string& kind, const Words& names) {
  return "new_symbols(" + kind + ',' + list_of(names) + ')';
}

class ProofPrinter {
 public:
  ProofPrinter(const std::vector<ProofLine>& lines, const Problem& problem, TermBank& bank,
               Dialect dialect)
      : lines_(lines), problem_(problem), bank_(bank), dialect_(dialect), printer_(bank, dialect) {}

  void print(std::ostream& out, const ProofLine& line) {
    const Step& step = *line.step;
    const Dialect dialect = dialect_of(step);
    out << name_of(dialect) << '(' << line.name << ", " << role_of(step) << ", "
        << FormulaPrinter(bank_, dialect).clause(step.clause) << ",\n    " << source_of(line)
        << ").\n";
  }

 private:
  Dialect dialect_of(const Step& step) const {
    if (dialect_ != Dialect::kFof) return dialect_;
    if (step.input != nullptr) return step.input->dialect;
    return least_dialect(bank_, step.clause);
  }

  static std::string_view role_of(const Step& step) {
    if (step.input != nullptr) return name_of(step.input->role);
    if (step.rule == Rule::kNegateConjecture) return name_of(Role::kNegatedConjecture);
    return step.rule == Rule::kDefinition ? name_of(Role::kDefinition) : "plain";
  }

  std::string source_of(const ProofLine& line) {
    const Step& step = *line.step;
    switch (step.rule) {
      case Rule::kInput:
        return "file(" + quote(harmless(problem_.files[step.input->file])) + ',' +
               step.input->name + ')';
      case Rule::kDefinition:
        return "introduced(definition,[" + new_symbols("definition", {subject_of(step)}) + "],[])";
      case Rule::kChoice:
      case Rule::kExistence:
      case Rule::kDescription:
      case Rule::kTuple:
      case Rule::kTautology:
      case Rule::kMating:
      case Rule::kArithmeticDefinition:
      case Rule::kConfrontation:
        return "introduced(theory,[" + std::string(name_of(step.rule)) + "],[])";
      case Rule::kArithmetic: return arithmetic_lemma(step);
      case Rule::kNegateConjecture: return denial(line);
      case Rule::kSkolemize:
        return inference(
            line, {"status(esa)", new_symbols("skolem", {subject_of(step)}),
                   "skolemize(Y" + std::to_string(first_inner_variable(line.parents[0])) + ',' +
                       FormulaPrinter(bank_, Dialect::kTff).term(step.subject) + ')'});
      case Rule::kPosition:
        return inference(line, {"status(esa)", new_symbols("skolem", {subject_of(step)})});
      case Rule::kExternal: return testimony(line);
      default: return inference(line, {"status(thm)"});
    }
  }

  // Without a certificate, the lemma will not pass the check.
  std::string arithmetic_lemma(const Step& step) {
    Algebra algebra(bank_);
    Words records{std::string(name_of(step.rule))};
    if (const std::optional<std::string> certificate = certify(algebra, step.literals()))
      records.push_back("certificate(" + *certificate + ')');
    return "introduced(theory," + list_of(records) + ",[])";
  }

  const std::string& subject_of(const Step& step) const {
    return bank_.signature().symbol(step.subject->index()).name;
  }

  std::uint32_t first_inner_variable(const Citation& parent) {
    return printer_.first_bound_variable(lines_[parent.line].step->clause, parent.literal);
  }

  std::string denial(const ProofLine& line) {
    Words types;
    for (const Citation& parent : line.parents) {
      for (const auto& [index, type] : parent.type_values) types.push_back(printer_.type(type));
    }
    Words records{"status(cth)"};
    if (!types.empty()) records.push_back(new_symbols("skolem", types));
    return inference(line, records);
  }

  // The other prover does not tell which instances it used.
  std::string testimony(const ProofLine& line) {
    ProofLine bare{line.step};
    for (const Citation& parent : line.parents) bare.parents.push_back({parent.line});
    return inference(bare, {"status(thm)", "prover(" + subject_of(*line.step) + ')'});
  }

  std::string inference(const ProofLine& line, Words records) {
    if (const Words variables = variables_of(line); !variables.empty())
      records.push_back("variables(" + list_of(variables) + ')');
    Words indices;
    for (const auto& [variable, index] : line.loose)
      indices.push_back(printer_.term(variable) + ':' + std::to_string(index->index()));
    if (!indices.empty()) records.push_back("de_bruijn(" + list_of(indices) + ')');
    Words parents;
    for (const Citation& parent : line.parents) {
      const Words bindings = bindings_of(parent);
      parents.push_back(lines_[parent.line].name +
                        (bindings.empty() ? "" : ':' + list_of(bindings)));
    }
    return "inference(" + std::string(name_of(line.step->rule)) + ',' + list_of(records) + ',' +
           list_of(parents) + ')';
  }

  Words variables_of(const ProofLine& line) {
    Words variables;
    for (Type variable : line.type_variables)
      variables.push_back(printer_.type(variable) + ':' + data("$tType"));
    for (Term variable : line.variables) {
      variables.push_back(printer_.term(variable));
      if (dialect_ != Dialect::kFof) variables.back() += ':' + data(printer_.type(variable->type));
    }
    return variables;
  }

  Words bindings_of(const Citation& parent) {
    Words bindings;
    const auto add = [&](const char* opening, std::size_t number, const std::string& value) {
      bindings.push_back(opening + std::to_string(number) + ',' + data(value) + ')');
    };
    for (const auto& [index, type] : parent.type_values)
      add("bind_type(T", index, printer_.type(type));
    for (const auto& [index, value] : parent.values) add("bind(X", index, printer_.term(value));
    std::uint32_t next = parent.inner_values.empty() ? 0 : first_inner_variable(parent);
    for (Term value : parent.inner_values) add("bind(Y", next++, printer_.term(value));
    return bindings;
  }

  std::string data(const std::string& content) const {
    return '$' + std::string(dialect_ == Dialect::kFof ? "fot" : name_of(dialect_)) + '(' +
           content + ')';
  }

  const std::vector<ProofLine>& lines_;
  const Problem& problem_;
  TermBank& bank_;
  Dialect dialect_;
  FormulaPrinter printer_;
};

void print_declarations(std::ostream& out, const Vocabulary& vocabulary, const Problem& problem) {
  std::unordered_set<std::string_view> taken;
  for (const InputFormula& input : problem.formulas) taken.insert(input.name);
  std::size_t number = 0;
  for (const std::string& declaration : vocabulary.declarations()) {
    while (taken.contains('t' + std::to_string(++number))) {
    }
    out << name_of(vocabulary.dialect()) << "(t" << number << ", type, " << declaration << ").\n";
  }
}

}  // namespace

void print_proof(std::ostream& out, const Step* last, const Problem& problem, TermBank& scratch) {
  Recorder recorder(scratch, kPreprocessing);
  const std::vector<ProofLine> lines = lay_out(last, problem, scratch, recorder);
  const Vocabulary vocabulary(scratch, lines);
  print_declarations(out, vocabulary, problem);
  ProofPrinter printer(lines, problem, scratch, vocabulary.dialect());
  for (const ProofLine& line : lines) printer.print(out, line);
}

}  // namespace pride
