#include "core/proof/recorder.hpp"

namespace pride {

const Step* Recorder::derive(Rule rule, Literals literals, Premises premises, Term subject,
                             Assumptions assumptions) {
  bank_.meter().tick(8 + literals.size() + premises.size());
  merged_.assign(assumptions.begin(), assumptions.end());
  if (rule != Rule::kPropositionalRefutation && rule != Rule::kDischarge) {
    for (const Premise& premise : premises) {
      const Assumptions inherited = premise.step->clause.assumptions;
      merged_.insert(merged_.end(), inherited.begin(), inherited.end());
    }
  }
  std::ranges::sort(merged_);
  merged_.erase(std::ranges::unique(merged_).begin(), merged_.end());
  const Clause clause = Clause::over(arena_.copy(literals), arena_.copy<Assumption>(merged_));
  return arena_.create(Step{clause, arena_.copy(premises), subject, nullptr, rule, agent_});
}

const Step* Recorder::input(const InputFormula& formula) {
  Term term = formula.formula;
  const bool is_here = term->id < bank_.size() && bank_.by_id(term->id) == term;
  const Literal literal{is_here ? term : bank_.import(term), bank_.truth(), true};
  const Clause clause = Clause::over(arena_.copy<Literal>({&literal, 1}));
  return arena_.create(Step{clause, {}, nullptr, &formula, Rule::kInput, agent_});
}

const Step* Recorder::copy(const Step* foreign) {
  Clause clause = foreign->clause;
  clause.literals = import(clause.literals);
  const Premise original{foreign};
  return arena_.create(
      Step{clause, arena_.copy<Premise>({&original, 1}), nullptr, nullptr, Rule::kCopy, agent_});
}

const Step* Recorder::rebuild(const Step* foreign, std::span<const Step* const> premises) {
  Step step = *foreign;
  step.clause.literals = import(step.clause.literals);
  step.clause.assumptions = arena_.copy(step.clause.assumptions);
  step.subject = import(step.subject);
  const std::span<Premise> rebuilt = arena_.copy(step.premises);
  for (std::size_t i = 0; i < rebuilt.size(); ++i) {
    const std::span<Term> values = arena_.copy(rebuilt[i].values);
    for (Term& value : values) value = import(value);
    rebuilt[i] = {premises[i], values, arena_.copy(rebuilt[i].type_values)};
  }
  step.premises = rebuilt;
  return arena_.create(step);
}

const Step* Recorder::adopt(const Step* foreign, std::span<const Step* const> premises,
                            Assumptions assumptions) {
  Step step = *foreign;
  step.agent = agent_;
  step.clause.assumptions = assumptions;
  return rebuild(&step, premises);
}

Literals Recorder::import(Literals foreign) {
  const std::span<Literal> literals = arena_.copy(foreign);
  for (Literal& literal : literals) {
    literal.left = import(literal.left);
    literal.right = import(literal.right);
  }
  return literals;
}

}  // namespace pride
