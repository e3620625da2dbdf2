#include "core/tptp/proof_printer.hpp"

#include <cstdlib>
#include <ostream>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "core/proof/recorder.hpp"
#include "core/tptp/dialect.hpp"
#include "core/tptp/formula_printer.hpp"
#include "core/tptp/lexer.hpp"
#include "core/tptp/reader.hpp"
#include "core/tptp/theory.hpp"

namespace pride {
namespace {

// The derivation again, all in the recorder's bank, and without copies.
std::vector<const Step*> gather(const Step* last, Recorder& recorder) {
  std::vector<const Step*> steps;
  std::unordered_map<const Step*, const Step*> rebuilt;
  for (const Step* step : derivation_of(last)) {
    std::vector<const Step*> premises;
    for (const Premise& premise : step->premises) premises.push_back(rebuilt.at(premise.step));
    rebuilt[step] = step->rule == Rule::kCopy
                        ? premises[0]
                        : steps.emplace_back(recorder.rebuild(step, premises));
  }
  return steps;
}

// A value with loose indices means nothing outside its binder.
bool is_printable(Term value) { return value != nullptr && value->is_closed(); }

// The symbols and types that a proof mentions, and the dialect that it needs.
class Vocabulary {
 public:
  Vocabulary(TermBank& bank, const std::vector<const Step*>& steps) : bank_(bank) {
    for (const Step* step : steps) add(*step);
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
    for (const Premise& premise : step.premises) {
      for (Type value : premise.type_values) {
        if (value == nullptr) continue;
        add(value);
        need(least_dialect(value));
      }
      for (Term value : premise.values) {
        if (!is_printable(value)) continue;
        add(value);
        need(least_dialect(bank_, value));
      }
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

class ProofPrinter {
 public:
  ProofPrinter(std::ostream& out, const Problem& problem, TermBank& bank, Dialect dialect)
      : out_(out), problem_(problem), bank_(bank), dialect_(dialect), printer_(bank, dialect) {
    for (const InputFormula& input : problem.formulas) input_names_.insert(input.name);
  }

  void print_declaration(const std::string& declaration) {
    out_ << name_of(dialect_) << '(' << fresh_name('t', declarations_) << ", type, " << declaration
         << ").\n";
  }

  void print(const Step& step) {
    const Dialect dialect = dialect_of(step);
    out_ << name_of(dialect) << '(' << (names_[&step] = fresh_name('s', steps_)) << ", "
         << role_of(step) << ", " << FormulaPrinter(bank_, dialect).clause(step.clause) << ",\n    "
         << source_of(step) << ").\n";
  }

 private:
  std::string fresh_name(char prefix, std::size_t& counter) const {
    while (true) {
      std::string name = prefix + std::to_string(++counter);
      if (!input_names_.contains(name)) return name;
    }
  }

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

  std::string source_of(const Step& step) {
    switch (step.rule) {
      case Rule::kInput:
        return "file(" + quote(problem_.files[step.input->file]) + ',' + step.input->name + ')';
      case Rule::kDefinition:
        return "introduced(definition,[" + new_symbol("definition", step) + "],[])";
      case Rule::kChoice:
      case Rule::kExistence:
      case Rule::kDescription:
        return "introduced(theory,[" + std::string(name_of(step.rule)) + "],[])";
      case Rule::kNegateConjecture: return inference(step, "status(cth)");

      case Rule::kSkolemize:
        return inference(step, "status(esa)," + new_symbol("skolem", step) + ",skolemize(" +
                                   skolemized_variable(step) + ',' +
                                   FormulaPrinter(bank_, Dialect::kTff).term(step.subject) + ')');
      default: return inference(step, "status(thm)");
    }
  }

  std::string new_symbol(const std::string& kind, const Step& step) const {
    return "new_symbols(" + kind + ",[" + bank_.signature().symbol(step.subject->index()).name +
           "])";
  }

  // It is bound in the literal of the premise that the conclusion has lost.
  std::string skolemized_variable(const Step& step) {
    const Clause& premise = step.premises[0].step->clause;
    const auto lost = std::ranges::find_if(premise.literals, [&](const Literal& literal) {
      return std::ranges::count(step.literals(), literal) <
             std::ranges::count(premise.literals, literal);
    });
    return printer_.first_bound_variable(premise, lost - premise.literals.begin());
  }

  std::string inference(const Step& step, const std::string& information) {
    std::string parents;
    for (const Premise& premise : step.premises)
      parents += (parents.empty() ? "" : ",") + names_.at(premise.step) + bindings_of(premise);
    return "inference(" + std::string(name_of(step.rule)) + ",[" + information + "],[" + parents +
           "])";
  }

  std::string bindings_of(const Premise& premise) {
    const std::string data = dialect_ == Dialect::kFof ? "fot" : std::string(name_of(dialect_));
    std::string bindings;
    const auto add = [&](const char* opening, std::size_t index, const std::string& value) {
      bindings.append(bindings.empty() ? ":[" : ",").append(opening);
      bindings += std::to_string(index) + ",$" + data + '(' + value + "))";
    };
    for (std::size_t i = 0; i < premise.type_values.size(); ++i) {
      if (Type value = premise.type_values[i]) add("bind_type(T", i, printer_.type(value));
    }
    for (std::size_t i = 0; i < premise.values.size(); ++i) {
      if (is_printable(premise.values[i])) add("bind(X", i, printer_.term(premise.values[i]));
    }
    return bindings.empty() ? bindings : bindings + ']';
  }

  std::ostream& out_;
  const Problem& problem_;
  TermBank& bank_;
  Dialect dialect_;
  FormulaPrinter printer_;
  std::unordered_set<std::string_view> input_names_;
  std::unordered_map<const Step*, std::string> names_;
  std::size_t declarations_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace

void print_proof(std::ostream& out, const Step* last, const Problem& problem, TermBank& scratch) {
  Recorder recorder(scratch, kPreprocessing);
  const std::vector<const Step*> steps = gather(last, recorder);
  const Vocabulary vocabulary(scratch, steps);
  ProofPrinter printer(out, problem, scratch, vocabulary.dialect());
  for (const std::string& declaration : vocabulary.declarations())
    printer.print_declaration(declaration);
  for (const Step* step : steps) printer.print(*step);
}

}  // namespace pride
