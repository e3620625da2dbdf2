#include "core/output/proof_printer.hpp"

#include <ostream>
#include <unordered_set>

#include "core/arithmetic/certificate.hpp"
#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/output/proof_vocabulary.hpp"
#include "core/output/quotations.hpp"
#include "core/output/spare_names.hpp"
#include "core/text/joining.hpp"
#include "core/text/words.hpp"
#include "core/tptp/quotation.hpp"

namespace pride {
namespace {

using Words = std::vector<std::string>;

using Kind = ProofLine::Kind;

std::string list_of(const Words& words) { return '[' + joined(words, ",") + ']'; }

std::string new_symbols(const std::string& kind, const Words& names) {
  return "new_symbols(" + kind + ',' + list_of(names) + ')';
}

class ProofPrinter {
 public:
  ProofPrinter(const std::vector<ProofLine>& lines, const Problem& problem,
               const SyntaxTree& syntax, TermBank& bank, Dialect dialect, TstpStyle style)
      : lines_(lines),
        problem_(problem),
        syntax_(syntax),
        bank_(bank),
        dialect_(dialect),
        style_(style),
        printer_(bank, dialect) {}

  void print(std::ostream& out, const ProofLine& line) {
    const Step& step = *line.step;
    const char* const before_source = is_plain() ? ", " : ",\n    ";
    if (line.kind == Kind::kQuotation) {
      const Quotation written(syntax_, step.input->file, step.input->start);
      out << written.keyword << '(' << line.name << ", " << on_one_line(written.role) << ", "
          << on_one_line(written.formula) << before_source
          << file_record(*step.input, is_plain() ? written.name : step.input->name) << ").\n";
      return;
    }
    const Dialect dialect = dialect_of(step);
    out << name_of(dialect) << '(' << line.name << ", " << role_of(line) << ", "
        << FormulaPrinter(bank_, dialect).clause(step.clause) << before_source << source_of(line)
        << ").\n";
  }

 private:
  bool is_plain() const { return style_ != TstpStyle::kFull; }

  Dialect dialect_of(const Step& step) const {
    if (dialect_ != Dialect::kFof) return dialect_;
    if (step.input != nullptr) return step.input->dialect;
    return least_dialect(bank_, step.clause);
  }

  static std::string_view role_of(const ProofLine& line) {
    const Step& step = *line.step;
    if (line.kind == Kind::kJoin) return name_of(Role::kConjecture);
    if (step.input != nullptr) {
      const Role role = step.input->role;
      const bool is_goal = role == Role::kConjecture || role == Role::kNegatedConjecture;
      return line.kind == Kind::kStep || is_goal ? name_of(role) : "plain";
    }
    if (step.rule == Rule::kNegateConjecture) return name_of(Role::kNegatedConjecture);
    return step.rule == Rule::kDefinition ? name_of(Role::kDefinition) : "plain";
  }

  std::string file_record(const InputFormula& input, std::string_view name) const {
    if (is_plain() && problem_.is_from_embedding(input))
      return introduced("definition", {"embedding(" + input.name + ')'});
    return "file(" + quote(harmless(problem_.files[input.file])) +
           (style_ == TstpStyle::kPlainLikeE ? ", " : ",") + std::string(name) + ')';
  }

  std::string introduced(const char* kind, const Words& records) const {
    return "introduced(" + std::string(kind) + ',' + list_of(records) + (is_plain() ? ")" : ",[])");
  }

  std::string valid_formula(const Words& records) const {
    return introduced(is_plain() ? "tautology" : "theory", records);
  }

  std::string source_of(const ProofLine& line) {
    const Step& step = *line.step;
    if (line.kind != Kind::kStep) return inference(line, {"status(thm)"});
    switch (step.rule) {
      case Rule::kInput: return file_record(*step.input, step.input->name);
      case Rule::kDefinition:
        return introduced("definition", {new_symbols("definition", {subject_of(step)})});
      case Rule::kChoice:
      case Rule::kExistence:
      case Rule::kDescription:
      case Rule::kTuple:
      case Rule::kTautology:
      case Rule::kMating:
      case Rule::kArithmeticDefinition:
      case Rule::kIntegerInduction:
      case Rule::kConfrontation: return valid_formula({std::string(name_of(step.rule))});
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
    return valid_formula(records);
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
    const Words parents = is_plain() ? bare_parents(line, records) : parents_with_bindings(line);
    return "inference(" + std::string(rule_of(line, problem_)) + ',' + list_of(records) + ',' +
           list_of(parents) + ')';
  }

  Words parents_with_bindings(const ProofLine& line) {
    Words parents;
    for (const Citation& parent : line.parents) {
      const Words bindings = bindings_of(parent);
      parents.push_back(lines_[parent.line].name +
                        (bindings.empty() ? "" : ':' + list_of(bindings)));
    }
    return parents;
  }

  // Each once. If any has bindings, each use of a parent gets a record.
  Words bare_parents(const ProofLine& line, Words& records) {
    Words parents;
    Words instances;
    std::unordered_set<std::size_t> listed;
    bool has_bindings = false;
    for (const Citation& parent : line.parents) {
      const std::string& name = lines_[parent.line].name;
      const Words bindings = bindings_of(parent);
      has_bindings |= !bindings.empty();
      instances.push_back("instance(" + name + ',' + list_of(bindings) + ')');
      if (listed.insert(parent.line).second) parents.push_back(name);
    }
    if (has_bindings) records.insert(records.end(), instances.begin(), instances.end());
    return parents;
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
  const SyntaxTree& syntax_;
  TermBank& bank_;
  Dialect dialect_;
  TstpStyle style_;
  FormulaPrinter printer_;
};

void print_declarations(std::ostream& out, const ProofVocabulary& vocabulary,
                        const Problem& problem) {
  SpareNames names('t', problem);
  for (const std::string& declaration : vocabulary.declarations()) {
    out << name_of(vocabulary.dialect()) << '(' << names.next() << ", type, " << declaration
        << ").\n";
  }
}

// Some callers know the formulas that were used by the names of steps alone.
void name_leaves_as_inputs(std::vector<ProofLine>& lines, const Problem& problem) {
  std::unordered_set<std::string_view> taken;
  for (ProofLine& line : lines) {
    const InputFormula* input = line.step->input;
    if (input != nullptr && line.parents.empty() && !problem.is_from_embedding(*input) &&
        taken.insert(input->name).second)
      line.name = input->name;
  }
}

}  // namespace

void print_proof(std::ostream& out, const Step* last, const Problem& problem,
                 const SyntaxTree& syntax, TermBank& scratch, TstpStyle style) {
  Recorder recorder(scratch, kPreprocessing);
  std::vector<ProofLine> lines = lay_out_with_quotations(last, problem, scratch, recorder);
  if (style != TstpStyle::kFull) name_leaves_as_inputs(lines, problem);
  const ProofVocabulary vocabulary(scratch, lines, syntax);
  print_declarations(out, vocabulary, problem);
  ProofPrinter printer(lines, problem, syntax, scratch, vocabulary.dialect(), style);
  for (const ProofLine& line : lines) printer.print(out, line);
}

}  // namespace pride
