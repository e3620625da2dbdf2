#include "core/output/derivation.hpp"

#include <unordered_map>
#include <unordered_set>

#include "core/output/citations.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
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

bool introduces_types(const Step& step) {
  return step.rule == Rule::kNegateConjecture &&
         std::ranges::any_of(step.premises,
                             [](const Premise& premise) { return !premise.type_values.empty(); });
}

class Layout {
 public:
  Layout(TermBank& bank, Recorder& recorder) : bank_(bank), recorder_(recorder) {}

  std::vector<ProofLine> of(const Step* last) && {
    const std::vector<const Step*> steps = derivation_of(last);
    for (const Step* step : steps) survey(step);
    for (const Step* step : steps) {
      if (!introduces_types(*step)) continue;
      for (const Step* early : derivation_of(step)) place(early);
    }
    for (const Step* step : steps) place(step);
    // A derivation has only one end.
    if (!idle_introductions_.empty()) {
      idle_introductions_.insert(idle_introductions_.begin(), {rebuilt_.at(last)});
      add(recorder_.derive(Rule::kTrivial, {}, idle_introductions_));
    }
    return std::move(lines_);
  }

 private:
  void survey(const Step* step) {
    for (const Premise& premise : step->premises) ++uses_[premise.step];
    if (step->rule == Rule::kSkolemize || step->rule == Rule::kDefinition)
      introductions_[step->subject->index()].push_back(step);
    if (step->rule == Rule::kPosition) introduced_.insert(step->subject->index());
  }

  void place(const Step* step) {
    if (rebuilt_.contains(step)) return;
    std::vector<const Step*> premises;
    for (const Premise& premise : step->premises) premises.push_back(rebuilt_.at(premise.step));
    if (step->rule == Rule::kCopy) {
      rebuilt_[step] = premises[0];
    } else if (step->rule == Rule::kSkolemize && needs_lemma(step->subject->index())) {
      rebuilt_[step] = add_with_known_witness(*recorder_.rebuild(step, premises));
    } else if (tidies_up(*step) && premises.size() == 1 && uses_[step->premises[0].step] == 1) {
      rebuilt_[step] = merge_into_last_line(*step);
    } else {
      rebuilt_[step] = add(recorder_.rebuild(step, premises));
    }
  }

  bool needs_lemma(SymbolId witness) const {
    return lemmas_.contains(witness) || introductions_.at(witness).size() > 1;
  }

  // A tableau takes its instances from anywhere, and so a symbol may turn up before its meaning.
  void introduce_symbols_of(const Step& step) {
    if (step.rule == Rule::kSkolemize || step.rule == Rule::kDefinition)
      introduced_.insert(step.subject->index());
    const auto visit = [&](Term term) {
      if (seen_.contains(term)) return false;
      if (term->has_symbol_head()) introduce(term->index());
      return true;
    };
    const auto visit_all = [&](Term whole) {
      walk(whole, visit);
      walk(whole, [&](Term term) { return seen_.insert(term).second; });
    };
    for (const Literal& literal : step.literals()) {
      visit_all(literal.left);
      visit_all(literal.right);
    }
    for (const Premise& premise : step.premises) {
      for (Term value : premise.values) {
        if (value != nullptr) visit_all(value);
      }
    }
  }

  void introduce(SymbolId symbol) {
    const Origin origin = bank_.signature().symbol(symbol).origin;
    if ((origin != Origin::kSkolem && origin != Origin::kDefinition) ||
        introduced_.contains(symbol))
      return;
    const auto known = introductions_.find(symbol);
    if (known == introductions_.end()) return introduce_idly(symbol);
    const Step* step = known->second.front();
    if (step->rule == Rule::kDefinition) return place(step);
    const Literal quantified = step->premises[0].step->literals()[lost_literal(*step)];
    lemma_for({bank_.import(quantified.left), bank_.truth(), quantified.positive},
              bank_.import(step->subject));
  }

  // The proof needs no meaning for the symbol, so any will do.
  void introduce_idly(SymbolId id) {
    const Symbol& symbol = bank_.signature().symbol(id);
    const std::vector<Type> types = bank_.types().first_variables(symbol.type_arity);
    std::vector<Term> parameters;
    for (Type domain : symbol.type->domains())
      parameters.push_back(bank_.variable(parameters.size(), domain));
    Term call = bank_.symbol(id, types, parameters);
    if (call->type->is_bool()) {
      const Literal never{call, bank_.falsity(), true};
      return idle_introductions_.push_back(
          {add(recorder_.derive(Rule::kDefinition, {&never, 1}, {}, call))});
    }
    Term element = bank_.bound(0, call->type);
    Term everything = bank_.lambda(call->type, equation(bank_, element, element));
    const Literal some{quantify(bank_, logic::kExists, everything), bank_.truth(), true};
    const Literal itself{call, call, true};
    const Step* axiom = add(recorder_.derive(Rule::kExistence, {&some, 1}, {}));
    idle_introductions_.push_back(
        {add(recorder_.derive(Rule::kSkolemize, {&itself, 1}, {{axiom}}, call))});
  }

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
    introduce_symbols_of(*step);
    positions_[step] = lines_.size();
    cite_parents(bank_, lines_.emplace_back(ProofLine{step}), std::move(citations));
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
    const Lemma lemma = lemma_for(premise->literals()[position], witness);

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

  Lemma lemma_for(const Literal& quantified, Term witness) {
    if (const auto known = lemmas_.find(witness->index()); known != lemmas_.end())
      return known->second;
    Term sought = quantified.left->arg(0);
    if (!quantified.positive) sought = complement(bank_, sought);
    Term example = bank_.variable(sought->variable_limit, witness->type);
    std::array literals{literal_of(bank_, bank_.apply(sought, example), false),
                        literal_of(bank_, quantify(bank_, logic::kExists, sought))};
    const Step* axiom = add(recorder_.derive(Rule::kExistence, literals, {}));
    literals[1] = literal_of(bank_, bank_.apply(sought, witness));
    const Step* lemma = add(recorder_.derive(Rule::kSkolemize, literals, {{axiom}}, witness));
    return lemmas_[witness->index()] = {lemma, example};
  }

  TermBank& bank_;
  Recorder& recorder_;
  std::unordered_map<const Step*, std::size_t> uses_;
  std::unordered_map<SymbolId, std::vector<const Step*>> introductions_;
  std::unordered_set<SymbolId> introduced_;
  std::unordered_set<Term> seen_;  // all their symbols are introduced
  std::vector<Premise> idle_introductions_;
  std::unordered_map<const Step*, const Step*> rebuilt_;
  std::vector<ProofLine> lines_;
  std::unordered_map<const Step*, std::size_t> positions_;
  std::unordered_map<SymbolId, Lemma> lemmas_;
};

}  // namespace

std::vector<ProofLine> lay_out(const Step* last, TermBank& bank, Recorder& recorder) {
  return Layout(bank, recorder).of(last);
}

}  // namespace pride
