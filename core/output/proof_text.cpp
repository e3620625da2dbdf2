#include "core/output/proof_text.hpp"

#include <cstdlib>
#include <map>
#include <ostream>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "core/output/abbreviations.hpp"
#include "core/output/columns.hpp"
#include "core/output/proof_names.hpp"
#include "core/output/proof_outline.hpp"
#include "core/term/subterms.hpp"
#include "core/text/joining.hpp"
#include "core/text/source.hpp"

namespace pride {
namespace {

using Words = std::vector<std::string>;

// `a, b and c`.
std::string enumeration(Words words) {
  if (words.size() < 2) return joined(words, "");
  const std::string last = std::move(words.back());
  words.pop_back();
  return joined(words, ", ") + " and " + last;
}

// What follows `by`. Empty where the sources say it all.
std::string method_of(Rule rule) {
  switch (rule) {
    case Rule::kInstantiate:
    case Rule::kPrimitiveSubstitution:
    case Rule::kUnification:
    case Rule::kMonomorphise:
    case Rule::kResolution:
    case Rule::kUnitCut:
    case Rule::kSubsumptionResolution:
    case Rule::kFactoring:
    case Rule::kClausify:
    case Rule::kTrivial:
    case Rule::kDischarge:
    case Rule::kSimplify: return "";
    case Rule::kChoice: return "the axiom of choice";
    case Rule::kDescription: return "the axiom of description";
    case Rule::kTuple: return "the laws of tuples";
    case Rule::kFunctionalExtensionality:
    case Rule::kPositiveExtensionality: return "extensionality";
    case Rule::kDistinctValues: return "the distinctness of values";
    case Rule::kEvaluate: return "calculation";
    case Rule::kArithmetic:
    case Rule::kNormalise:
    case Rule::kChaining:
    case Rule::kVariableElimination: return "arithmetic";
    case Rule::kArithmeticDefinition: return "the meaning of division and rounding";
    case Rule::kDistinct:
    case Rule::kPosition:
    case Rule::kExpandDistinct: return "the meaning of $distinct";
    case Rule::kIntegerInduction: return "induction on an integer measure";
    case Rule::kUnfold: return "unfolding definitions";
    case Rule::kRewrite: return "rewriting";
    case Rule::kParamodulation: return "replacing equals";
    case Rule::kEqualityResolution: return "reflexivity";
    case Rule::kDecompose: return "comparing arguments";
    case Rule::kBooleanCases: return "cases on a truth value";
    case Rule::kLeibnizEquality: return "Leibniz's law";
    case Rule::kAndrewsEquality: return "the reflexivity of equality";
    case Rule::kPropositionalRefutation: return "going through the cases";
    default: break;
  }
  std::string name(name_of(rule));
  std::ranges::replace(name, '_', ' ');
  return name;
}

class Narrator {
 public:
  Narrator(std::ostream& out, const std::vector<ProofLine>& lines, const SyntaxTree& syntax,
           TermBank& bank)
      : out_(out),
        lines_(lines),
        bank_(bank),
        names_(name_proof(lines, syntax, bank)),
        items_(outline_of(lines)) {
    std::size_t steps = 0;
    for (const OutlineItem& item : items_) {
      const Step& step = first_step(item);
      labels_.push_back(step.input != nullptr ? step.input->name
                                              : '(' + std::to_string(++steps) + ')');
      if (step.rule == Rule::kComponent) cases_[step.clause.assumptions[0]] = labels_.back();
    }
    label_width_ = std::to_string(steps).size() + 3;
  }

  void print(const Problem& problem) {
    print_inputs(problem, "Given", false);
    print_inputs(problem, "To prove", true);
    out_ << "Proof\n";
    print_unexplained_symbols();
    for (std::size_t i = 0; i < items_.size(); ++i) {
      if (first_step(items_[i]).input == nullptr) print_step(items_[i], labels_[i]);
    }
    const bool has_denial = std::ranges::any_of(
        lines_, [](const ProofLine& line) { return line.step->rule == Rule::kNegateConjecture; });
    out_ << (has_denial ? "The denial is contradictory, which proves the claim.\n"
                        : "What is given is contradictory.\n");
  }

 private:
  const Step& first_step(const OutlineItem& item) const { return *lines_[item.lines[0]].step; }

  MathPrinter printer_for(std::size_t line) const {
    return {bank_, names_.aliases, names_.variables[line]};
  }

  void print_inputs(const Problem& problem, const char* heading, bool conjectures) {
    std::unordered_map<Term, std::vector<std::size_t>> used;
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      const InputFormula* input = lines_[line].step->input;
      if (input != nullptr && (input->role == Role::kConjecture) == conjectures)
        used[input->formula].push_back(line);
    }
    if (used.empty()) return;
    std::vector<std::size_t> inputs;  // in the order of the problem
    for (const InputFormula& input : problem.formulas) {
      if (const auto found = used.extract(input.formula))
        inputs.insert(inputs.end(), found.mapped().begin(), found.mapped().end());
    }
    out_ << heading << '\n';
    for (const std::size_t line : inputs) {
      const InputFormula* input = lines_[line].step->input;
      MathPrinter printer(bank_, names_.aliases, names_.variables[line],
                          MathPrinter::BinderTypes::kShown);
      out_ << "  " << harmless(input->name + ": " + printer.term(bank_.import(input->formula)))
           << '\n';
    }
    out_ << '\n';
  }

  // The proof may use an invented symbol without needing its meaning.
  void print_unexplained_symbols() {
    std::set<SymbolId> explained;
    std::unordered_set<Term> seen;
    Words names;
    const auto visit = [&](Term term) {
      if (!seen.insert(term).second) return false;
      if (!term->has_symbol_head() || !explained.insert(term->index()).second) return true;
      const Origin origin = bank_.signature().symbol(term->index()).origin;
      if (origin == Origin::kSkolem || origin == Origin::kDefinition) {
        names.push_back("any" + subscript(names.size() + 1));
        names_.aliases.symbols[term->index()] = names.back();
      }
      return true;
    };
    for (const auto& [symbol, alias] : names_.aliases.symbols) explained.insert(symbol);
    for (const OutlineItem& item : items_) {
      walk(lines_[item.lines.back()].step->literals(), visit);
      for (const OutlineItem::Source& source : item.sources) {
        if (source.instance == nullptr) continue;
        for (const auto& [index, value] : source.instance->values) walk(value, visit);
      }
    }
    if (!names.empty()) out_ << "  Let " << enumeration(names) << " be arbitrary.\n";
  }

  // The reason stands to the right of a short formula, and below a long one.
  void print_step(const OutlineItem& item, const std::string& label) {
    constexpr std::size_t kColumn = 48;
    const std::size_t line = item.lines.back();
    MathPrinter printer = printer_for(line);
    const std::string claim = "  " + padded(label, label_width_) +
                              harmless(printer.clause(lines_[line].step->literals()));
    const std::string reason = harmless(reason_for(item) + cases_of(item));
    if (width_of(claim) + 2 <= kColumn) {
      out_ << padded(claim, kColumn) << reason << '\n';
    } else {
      const bool fits = kColumn + width_of(reason) <= kPageWidth;
      out_ << claim << '\n' << padded("", fits ? kColumn : label_width_ + 6) << reason << '\n';
    }
  }

  std::string reason_for(const OutlineItem& item) const {
    const Step& step = first_step(item);
    if (step.rule == Rule::kComponent) return "a case: suppose so";
    if (step.rule == Rule::kDefinition) return "a definition";
    const std::string sources = sources_of(item);
    if (step.rule == Rule::kNegateConjecture) return "denial of " + sources;
    // To rewrite with a plain fact is just to use it.
    std::string how =
        step.rule == Rule::kRewrite && !uses_equation(item) ? "" : method_of(step.rule);
    if (!how.empty()) how = "by " + how;
    if (step.rule == Rule::kSkolemize) how = witnesses_of(item);
    if (step.rule == Rule::kExternal)
      how = "says " + bank_.signature().symbol(step.subject->index()).name + ", unchecked";
    if (sources.empty()) return how.empty() ? "by logic alone" : how;
    return "from " + sources + (how.empty() ? "" : ", " + how);
  }

  bool uses_equation(const OutlineItem& item) const {
    return std::ranges::any_of(item.lines, [&](std::size_t line) {
      return std::ranges::any_of(std::span(lines_[line].parents).subspan(1), [&](const auto& rule) {
        const Literals literals = lines_[rule.line].step->literals();
        return !std::ranges::all_of(literals, &Literal::is_atom);
      });
    });
  }

  std::string sources_of(const OutlineItem& item) const {
    const Rule rule = first_step(item).rule;
    const bool shows_instances = rule != Rule::kRewrite && rule != Rule::kUnfold &&
                                 rule != Rule::kPropositionalRefutation && rule != Rule::kExternal;
    Words sources;
    std::unordered_set<std::string> seen;
    for (const auto& [source, instance] : item.sources) {
      std::string text = labels_[source];
      if (shows_instances && instance != nullptr)
        text += values_of(*instance, items_[source], item.lines[0]);
      if (seen.insert(text).second) sources.push_back(std::move(text));
    }
    return enumeration(std::move(sources));
  }

  // Long values are left to the reader, who sees them in the conclusion.
  std::string values_of(const Citation& parent, const OutlineItem& source, std::size_t line) const {
    constexpr std::size_t kLongest = 70;
    MathPrinter before = printer_for(parent.line);
    MathPrinter after = printer_for(line);
    before.clause(lines_[parent.line].step->literals());
    after.clause(lines_[line].step->literals());
    Words values;
    const auto add = [&](const std::string& variable, const std::string& value) {
      if (variable != value) values.push_back(variable + " := " + value);
    };
    for (const auto& [index, type] : parent.type_values) {
      if (!type->is_variable) add(before.type(bank_.types().variable(index)), after.type(type));
    }
    for (const auto& [index, value] : parent.values) {
      if (value->is_closed() && shows(source, before.term(bank_.variable(index, value->type))))
        add(before.term(bank_.variable(index, value->type)), after.term(value));
    }
    const std::string text = joined(values, ", ");
    return text.empty() || width_of(text) > kLongest ? "" : " [" + text + ']';
  }

  // Bookkeeping may have renamed a variable since the item was shown.
  bool shows(const OutlineItem& item, const std::string& variable) const {
    const VariableNames& names = names_.variables[item.lines.back()];
    const auto is_it = [&](const auto& entry) { return entry.second == variable; };
    return std::ranges::any_of(names.bound, is_it) || std::ranges::any_of(names.free, is_it);
  }

  std::string witnesses_of(const OutlineItem& item) const {
    Words witnesses;
    for (const std::size_t line : item.lines) {
      const Step& step = *lines_[line].step;
      if (step.rule != Rule::kSkolemize) continue;
      const std::string variable = name_of_quantified(lines_, names_, lines_[line].parents[0]);
      witnesses.push_back(names_.aliases.symbols.at(step.subject->index()) +
                          (variable.empty() ? "" : " for " + variable));
    }
    return (witnesses.size() == 1 ? "choosing a witness " : "choosing witnesses ") +
           enumeration(witnesses);
  }

  std::string cases_of(const OutlineItem& item) const {
    if (first_step(item).rule == Rule::kComponent) return "";
    Words cases;
    for (const Assumption assumption : lines_[item.lines.back()].step->clause.assumptions) {
      if (const auto label = cases_.find(assumption); label != cases_.end())
        cases.push_back(label->second);
    }
    return cases.empty() ? "" : "; supposing " + enumeration(cases);
  }

  std::ostream& out_;
  const std::vector<ProofLine>& lines_;
  TermBank& bank_;
  ProofNames names_;
  std::vector<OutlineItem> items_;
  Words labels_;  // by item
  std::map<Assumption, std::string> cases_;
  std::size_t label_width_;
};

}  // namespace

void print_proof_text(std::ostream& out, const Step* last, const Problem& problem,
                      const SyntaxTree& syntax, TermBank& scratch) {
  Recorder recorder(scratch, kPreprocessing);
  std::vector<ProofLine> lines = lay_out(last, scratch, recorder);
  spell_out_abbreviations(lines, scratch, recorder);
  Narrator(out, lines, syntax, scratch).print(problem);
}

}  // namespace pride
