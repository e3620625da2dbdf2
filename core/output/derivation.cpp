#include "core/output/derivation.hpp"

#include <unordered_map>
#include <unordered_set>

#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// The literal of the first premise that the conclusion has lost.
std::size_t lost_literal(const Step& step) {
  const Literals before = step.premises[0].step->literals();
  const auto lost = std::ranges::find_if(before, [&](const Literal& literal) {
    return std::ranges::count(step.literals(), literal) < std::ranges::count(before, literal);
  });
  return lost - before.begin();
}

// Whether the step only tidies up after a step that needs nothing but its instances.
bool tidies_up(const Step& step) {
  if (step.rule != Rule::kTrivial && step.rule != Rule::kClausify) return false;
  const Rule before = step.premises[0].step->rule;
  if (step.rule == Rule::kClausify) return before == Rule::kClausify;
  return before == Rule::kClausify || before == Rule::kRewrite || before == Rule::kResolution ||
         before == Rule::kParamodulation || before == Rule::kEqualityResolution;
}

template <class Value>
Value value_at(std::span<const Value> values, std::size_t index) {
  return index < values.size() ? values[index] : nullptr;
}

// Fills in the parents of a line, and the variables that they bring along.
class Annotator {
 public:
  Annotator(TermBank& bank, ProofLine& line)
      : bank_(bank), line_(line), step_(*line.step), own_(bank, step_.literals()) {
    next_variable_ = step_.clause.variable_limit;
    for (const Premise& premise : step_.premises) {
      next_variable_ = std::max<std::uint32_t>(next_variable_, premise.step->clause.variable_limit);
      for (Term value : premise.values) {
        if (value != nullptr)
          next_variable_ = std::max<std::uint32_t>(next_variable_, value->variable_limit);
      }
    }
  }

  void cite(const Premise& premise, Citation citation) {
    const FreeVariables free(bank_, premise.step->literals());
    for (Type variable : free.types()) {
      Type value = bank_.types().substitute(variable, premise.type_values);
      note(value);
      if (value != variable) citation.type_values.emplace_back(variable->index, value);
    }
    for (Term variable : free.terms()) {
      Term unchanged = substitute(bank_, variable, {}, premise.type_values);
      Term value = value_at(premise.values, variable->index());
      // To extensionality, the variable that goes is one that a lambda binds.
      if (step_.rule == Rule::kPositiveExtensionality && !is_own(variable))
        value = bank_.bound(0, variable->type);
      value = value == nullptr ? unchanged : name_loose_indices(value, 0);
      note(value);
      if (value != unchanged) citation.values.emplace_back(variable->index(), value);
    }
    for (Term value : citation.inner_values) note(value);
    if (std::ranges::count(line_.parents, citation) == 0)
      line_.parents.push_back(std::move(citation));
  }

 private:
  bool is_own(Term variable) const { return std::ranges::count(own_.terms(), variable) > 0; }

  Term name_loose_indices(Term term, std::uint32_t depth) {
    if (term->loose <= depth) return term;
    const std::uint32_t inner_depth = term->is_lambda() ? depth + 1 : depth;
    const bool has_loose_head = term->has_bound_head() && term->index() >= depth;
    term = bank_.map_args(term, [&](Term arg) { return name_loose_indices(arg, inner_depth); });
    if (!has_loose_head) return term;
    Term index = bank_.bound(term->index() - depth, term->annotation);
    auto known = std::ranges::find(line_.loose, index, &std::pair<Term, Term>::second);
    if (known == line_.loose.end())
      known = line_.loose.insert(known, {bank_.variable(next_variable_++, index->type), index});
    return bank_.apply(known->first, term->args());
  }

  void note(Term value) {
    const FreeVariables free(bank_, value);
    for (Type variable : free.types()) note(variable);
    for (Term variable : free.terms()) {
      if (!is_own(variable) && std::ranges::count(line_.variables, variable) == 0)
        line_.variables.push_back(variable);
    }
  }

  void note(Type type) {
    if (type->is_variable && type->index >= step_.clause.type_variable_limit &&
        std::ranges::count(line_.type_variables, type) == 0)
      line_.type_variables.push_back(type);
    for (Type arg : type->args) note(arg);
  }

  TermBank& bank_;
  ProofLine& line_;
  const Step& step_;
  FreeVariables own_;
  std::uint32_t next_variable_;
};

class Layout {
 public:
  Layout(const Problem& problem, TermBank& bank, Recorder& recorder)
      : bank_(bank), recorder_(recorder) {
    for (const InputFormula& input : problem.formulas) input_names_.insert(input.name);
  }

  std::vector<ProofLine> of(const Step* last) && {
    const std::vector<const Step*> steps = derivation_of(last);
    std::unordered_map<SymbolId, std::size_t> introductions;
    std::unordered_map<const Step*, std::size_t> uses;
    for (const Step* step : steps) {
      if (step->rule == Rule::kSkolemize) ++introductions[step->subject->index()];
      for (const Premise& premise : step->premises) ++uses[premise.step];
    }
    std::unordered_map<const Step*, const Step*> rebuilt;
    for (const Step* step : steps) {
      std::vector<const Step*> premises;
      for (const Premise& premise : step->premises) premises.push_back(rebuilt.at(premise.step));
      if (step->rule == Rule::kCopy) {
        rebuilt[step] = premises[0];
      } else if (step->rule == Rule::kSkolemize && introductions[step->subject->index()] > 1) {
        rebuilt[step] = add_with_known_witness(*recorder_.rebuild(step, premises));
      } else if (tidies_up(*step) && premises.size() == 1 && uses[step->premises[0].step] == 1) {
        rebuilt[step] = merge_into_last_line(*step);
      } else {
        rebuilt[step] = add(recorder_.rebuild(step, premises));
      }
    }
    for (ProofLine& line : lines_) line.name = fresh_name();
    return std::move(lines_);
  }

 private:
  const Step* add(const Step* step) {
    std::vector<Citation> citations = citations_of(*step);
    if (step->rule == Rule::kSkolemize || step->rule == Rule::kDropQuantifier)
      citations[0].literal = lost_literal(*step);
    if (step->rule == Rule::kDropQuantifier)
      citations[0].inner_values =
          variables_for(step->premises[0].step->clause, citations[0].literal);
    if (step->rule == Rule::kComponent)
      citations[0].inner_values = FreeVariables(bank_, step->literals()).terms();
    for (std::size_t i = 1; step->rule == Rule::kSplit && i < citations.size(); ++i) {
      const Terms variables = step->premises[i].values;
      citations[i].inner_values.assign(variables.begin(), variables.end());
    }
    return add(step, std::move(citations));
  }

  const Step* add(const Step* step, std::vector<Citation> citations) {
    positions_[step] = lines_.size();
    Annotator annotator(bank_, lines_.emplace_back(ProofLine{step}));
    for (std::size_t i = 0; i < citations.size(); ++i)
      annotator.cite(step->premises[i], std::move(citations[i]));
    return step;
  }

  // The only use of a step comes right after it.
  const Step* merge_into_last_line(const Step& sequel) {
    Step merged = *lines_.back().step;
    merged.clause = sequel.clause;
    lines_.pop_back();
    std::vector<const Step*> premises;
    for (const Premise& premise : merged.premises) premises.push_back(premise.step);
    return add(recorder_.rebuild(&merged, premises));
  }

  std::vector<Citation> citations_of(const Step& step) const {
    std::vector<Citation> citations;
    for (const Premise& premise : step.premises) citations.push_back({positions_.at(premise.step)});
    return citations;
  }

  // The new variables for the run of quantifiers at the front of a literal.
  std::vector<Term> variables_for(const Clause& clause, std::size_t literal) {
    std::vector<Term> variables;
    Term formula = clause.literals[literal].left;
    for (Term body = formula; body->is(formula->index(), 1); body = bank_.open(body->arg(0))) {
      variables.push_back(
          bank_.variable(clause.variable_limit + variables.size(), body->arg(0)->type->domain()));
    }
    return variables;
  }

  // The search uses one Skolem symbol wherever it meets the same predicate, but a symbol can be
  // new only once. Such steps become consequences of a lemma.
  const Step* add_with_known_witness(const Step& skolemization) {
    const Step* premise = skolemization.premises[0].step;
    const std::size_t position = lost_literal(skolemization);
    Term witness = skolemization.subject;
    Lemma& lemma = lemmas_[witness->index()];
    if (lemma.step == nullptr) lemma = add_lemma(premise->literals()[position], witness);

    Term general = lemma.step->subject;
    std::vector<Term> values(lemma.example->index() + 1);
    std::vector<Type> type_values(type_variable_limit(general));
    for (std::size_t i = 0; i < general->arity; ++i)
      values[general->arg(i)->index()] = witness->arg(i);
    for (std::size_t i = 0; i < general->type_args().size(); ++i)
      type_values[general->type_args()[i]->index] = witness->type_args()[i];
    values.back() = bank_.variable(premise->clause.variable_limit, witness->type);
    const Step* step =
        recorder_.derive(Rule::kInstantiate, skolemization.literals(),
                         {{premise}, recorder_.instance(lemma.step, values, type_values)});
    std::vector<Citation> citations = citations_of(*step);
    citations[0].literal = position;
    citations[0].inner_values = {values.back()};
    return add(step, std::move(citations));
  }

  // `¬ p X ∨ p s`: the Skolem term `s` is as good as any example `X`.
  struct Lemma {
    const Step* step = nullptr;
    Term example = nullptr;
  };

  Lemma add_lemma(const Literal& quantified, Term witness) {
    Term sought = quantified.left->arg(0);
    if (!quantified.positive)
      sought = bank_.lambda(witness->type, negation(bank_, bank_.open(sought)));
    Term example = bank_.variable(sought->variable_limit, witness->type);
    std::array literals{literal_of(bank_, bank_.apply(sought, example), false),
                        literal_of(bank_, quantify(bank_, logic::kExists, sought))};
    const Step* axiom = add(recorder_.derive(Rule::kExistence, literals, {}));
    literals[1] = literal_of(bank_, bank_.apply(sought, witness));
    return {add(recorder_.derive(Rule::kSkolemize, literals, {{axiom}}, witness)), example};
  }

  std::string fresh_name() {
    while (true) {
      std::string name = 's' + std::to_string(++names_);
      if (!input_names_.contains(name)) return name;
    }
  }

  TermBank& bank_;
  Recorder& recorder_;
  std::unordered_set<std::string_view> input_names_;
  std::size_t names_ = 0;
  std::vector<ProofLine> lines_;
  std::unordered_map<const Step*, std::size_t> positions_;
  std::unordered_map<SymbolId, Lemma> lemmas_;
};

}  // namespace

std::vector<ProofLine> lay_out(const Step* last, const Problem& problem, TermBank& bank,
                               Recorder& recorder) {
  return Layout(problem, bank, recorder).of(last);
}

}  // namespace pride
