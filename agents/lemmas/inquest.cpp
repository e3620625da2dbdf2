#include "agents/lemmas/inquest.hpp"

#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// The quantifiers of the closure are dropped in one run, which would take those of the claim too.
std::vector<Literal> without_own_quantifiers(TermBank& bank, Literals claim) {
  std::vector<Literal> opened(claim.begin(), claim.end());
  for (std::uint32_t next = Clause::over(claim).variable_limit; next > 0; ++next) {
    Term formula = formula_of(bank, opened);
    if (!formula->is(logic::kForall, 1)) break;
    Term variable = bank.variable(next, formula->type_args()[0]);
    opened = {literal_of(bank, bank.apply(formula->arg(0), variable))};
  }
  return opened;
}

}  // namespace

Inquest::Inquest(Workshop& workshop, const Blackboard& run, Literals claim)
    : workshop_(workshop),
      claim_(without_own_quantifiers(workshop.bank, claim)),
      closure_(universal_closure(workshop.bank, formula_of(workshop.bank, claim_))),
      problem_{run.problem.files, {}} {
  TermBank& bank = workshop.bank;
  for (const TypedStatement& statement : run.statements.all()) {
    if (statement.kind != TypedStatement::Kind::kGoal) assume(statement.step);
  }
  for (std::size_t i = 0, end = run.subgoals.lemmas().size(); i < end; ++i)
    assume(run.subgoals.lemmas()[i]);
  problem_.formulas.push_back(
      {.name = {}, .role = Role::kNegatedConjecture, .formula = negation(bank, closure_)});
  blackboard_.emplace(run.signature, problem_, verdict_).goal_is_assumed = true;
}

void Inquest::assume(const Step* step) {
  TermBank& bank = workshop_.bank;
  bank.meter().tick(50 + 10 * Work{step->clause.size()});
  const InputFormula* input = step->input;
  Term formula =
      input != nullptr
          ? input->formula
          : universal_closure(bank, formula_of(bank, workshop_.recorder.import(step->literals())));
  problem_.formulas.push_back(
      {.name = {}, .role = input != nullptr ? input->role : Role::kAxiom, .formula = formula});
  originals_.emplace(&problem_.formulas.back(), step);
}

// The denial of the claim is an assumption, as in a split, and is discharged at the end.
const Step* Inquest::lemma() {
  TermBank& bank = workshop_.bank;
  Recorder& recorder = workshop_.recorder;
  const Literal holds{closure_, bank.truth(), true};
  // The definition of a name for `$true` would read as an assertion.
  if (closure_->is_true())
    return recorder.derive(Rule::kClausify, claim_, {{workshop_.excluded_middle(holds)}});
  const Definition name = workshop_.inventor.define(bank, closure_);
  const Literal fails{negation(bank, closure_), bank.truth(), true};
  const Assumption assumption = -static_cast<Assumption>(name.name->index());
  const Premise meaning = name.premise(recorder);
  const Step* denial =
      recorder.derive(Rule::kComponent, {&fails, 1}, {&meaning, 1}, nullptr, {&assumption, 1});
  const Step* conflict = graft(verdict_.outcome()->refutation, denial);
  if (conflict->clause.is_false()) contradiction_ = conflict;
  const Step* closed = recorder.derive(Rule::kDischarge, {&holds, 1}, {{conflict}, meaning});
  const FreeVariables variables(bank, claim_);
  if (variables.terms().empty()) return recorder.derive(Rule::kClausify, claim_, {{closed}});
  Steps opened;
  Clausifier(workshop_, 0).expand_literal(closed, 0, opened);
  return recorder.derive(Rule::kClausify, claim_,
                         {recorder.instance(opened[0], variables.terms())});
}

const Step* Inquest::graft(const Step* refutation, const Step* denial) {
  Recorder& recorder = workshop_.recorder;
  const Assumptions denied = denial->clause.assumptions;
  std::unordered_map<const Step*, const Step*> grafted;
  for (const Step* step : derivation_of(refutation)) {
    workshop_.meter.tick(200);
    if (step->input != nullptr) {
      const auto original = originals_.find(step->input);
      grafted[step] = original == originals_.end() ? denial : closure_of(original->second);
      continue;
    }
    if (step->rule == Rule::kDefinition || step->rule == Rule::kCopy) {
      grafted[step] = step->rule == Rule::kCopy ? grafted.at(step->premises[0].step)
                                                : recorder.adopt(step, {}, {});
      continue;
    }
    Steps premises;
    std::vector<Assumption> assumptions(step->clause.assumptions.begin(),
                                        step->clause.assumptions.end());
    for (const Premise& premise : step->premises) premises.push_back(grafted.at(premise.step));
    if (std::ranges::any_of(premises, [&](const Step* one) {
          return std::ranges::count(one->clause.assumptions, denied[0]) > 0;
        }))
      assumptions.insert(std::ranges::lower_bound(assumptions, denied[0]), denied[0]);
    grafted[step] = recorder.adopt(step, premises, assumptions);
  }
  return grafted.at(refutation);
}

// What holds for all values holds of the witnesses against it.
const Step* Inquest::closure_of(const Step* original) {
  TermBank& bank = workshop_.bank;
  const Step* copy = workshop_.recorder.copy(original);
  if (original->input != nullptr) return copy;
  const Literal closed{universal_closure(bank, formula_of(bank, copy->literals())), bank.truth(),
                       true};
  const Step* witnessed = workshop_.excluded_middle(closed);
  std::vector<Term> witnesses(copy->clause.variable_limit);
  const FreeVariables variables(bank, copy->literals());
  for (Term variable : variables.terms()) {
    witnessed = skolemize(workshop_, witnessed, 0);
    witnesses[variable->index()] = witnessed->subject;
  }
  return workshop_.recorder.derive(Rule::kResolution, {&closed, 1},
                                   {workshop_.recorder.instance(copy, witnesses), {witnessed}});
}

}  // namespace pride
