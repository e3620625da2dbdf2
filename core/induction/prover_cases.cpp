// The steps that need no induction: quantifiers and cases.
#include "core/induction/generalisation.hpp"
#include "core/induction/hypotheses.hpp"
#include "core/induction/prover.hpp"
#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr int kInstantiationsOfCase = 2;

Goal with(Goal goal, const Literal& literal) {
  goal.push_back(literal);
  return goal;
}

}  // namespace

// What holds of a new variable holds of the witness against the quantifier.
const Step* Prover::introduce(const Goal& goal, std::size_t position, Effort effort) {
  const Literal& quantified = goal[position];
  Term predicate = quantified.left->arg(0);
  Term variable = bank_.variable(Clause::over(goal).variable_limit, predicate->type->domain());
  Goal opened = goal;
  opened[position] = literal_of(bank_, bank_.apply(predicate, variable), quantified.positive);
  const Step* proof = shape_of(opened[position]) == Shape::kUniversal
                          ? introduce(opened, position, effort)
                          : prove(opened, effort);
  if (proof == nullptr) return nullptr;
  const Step* witnessed = skolemize(workshop_, workshop_.excluded_middle(quantified), 0);
  const Premise instance =
      workshop_.recorder.instance(proof, assignment(variable, witnessed->subject));
  return conclude(Rule::kResolution, goal, std::array{instance, Premise{witnessed}});
}

// The cases are exhaustive by ground reasoning.
const Step* Prover::prove_each(const Goal& goal, const std::vector<Goal>& cases, Effort effort) {
  std::vector<Premise> proofs;
  for (const Goal& one : cases) {
    proofs.push_back({prove(one, effort)});
    if (proofs.back().step == nullptr) return nullptr;
  }
  return conclude(cases.size() > 1 ? Rule::kCases : Rule::kRewrite, goal, proofs);
}

// The second case may assume that the first part holds.
const Step* Prover::split_literal(const Goal& goal, std::size_t position, Effort effort) {
  const Literal& literal = goal[position];
  Goal others = goal;
  others.erase(others.begin() + static_cast<std::ptrdiff_t>(position));
  if (!literal.is_atom()) {
    const Literal left = literal_of(bank_, literal.left);
    const Literal right = literal_of(bank_, literal.right, literal.positive);
    return prove_each(
        goal,
        {with(with(others, left.negated()), right), with(with(others, left), right.negated())},
        effort);
  }
  const bool is_implication = literal.left->has_head(logic::kImplies);
  const Literal first = literal_of(bank_, literal.left->arg(0), literal.positive != is_implication);
  const Literal second = literal_of(bank_, literal.left->arg(1), literal.positive);
  Goal later = with(others, second);
  if (is_clausal(first)) later.push_back(first.negated());
  return prove_each(goal, {with(others, first), later}, effort);
}

// On the value of a formula, or on the constructor of a term.
const Step* Prover::split(const Goal& goal, Term subject, Effort effort) {
  effort.instantiations = kInstantiationsOfCase;
  if (subject->type->is_bool()) {
    const Literal holds = literal_of(bank_, subject);
    return prove_each(goal, {with(goal, holds), with(goal, holds.negated())}, effort);
  }
  const std::vector<Term> constructors = program_.constructors_of(bank_, subject->type);
  const std::uint32_t fresh = Clause::over(goal).variable_limit;
  Steps proofs;
  for (Term construction : constructors) {
    for (std::uint32_t next = fresh; construction->type != subject->type; ++next)
      construction = bank_.apply(construction, bank_.variable(next, construction->type->domain()));
    proofs.push_back(prove(subject->is_variable()
                               ? substituted(bank_, goal, assignment(subject, construction))
                               : with(goal, {subject, construction, false}),
                           effort));
    if (proofs.back() == nullptr) return nullptr;
  }
  if (proofs.empty()) return nullptr;
  std::vector<Term> constructions;
  std::vector<Premise> premises{laws_.cases(subject, constructions)};
  for (Term construction : constructions) {
    const std::size_t i =
        std::ranges::find(constructors, construction->head, &TermNode::head) - constructors.begin();
    std::vector<Term> values(fresh);
    values.insert(values.end(), construction->args().begin(), construction->args().end());
    const Goal excluded = with(goal, {subject, construction, false});
    const Premise instance = workshop_.recorder.instance(proofs[i], values);
    premises.push_back({conclude(Rule::kInstantiate, excluded, {&instance, 1})});
  }
  return conclude(Rule::kCases, goal, premises);
}

// None if there is nothing new to get from them.
std::optional<const Step*> Prover::use_hypotheses(const Simplified& simple, Fit fit,
                                                  Effort effort) {
  const Goal& goal = simple.goal;
  if (effort.instantiations-- == 0) return std::nullopt;
  std::vector<Instance> instances;
  try {
    instances = choose_instances(bank_, simplifier_, simple, fit);
  } catch (const Overrun&) {
    return std::nullopt;
  }
  if (instances.empty()) return std::nullopt;
  Goal richer = goal;
  for (const Instance& instance : instances) richer.push_back(instance.literal);
  std::vector<Premise> premises{{prove(richer, effort)}};
  if (premises[0].step == nullptr) return nullptr;
  for (const Instance& instance : instances)
    premises.push_back(laws_.instance(instance.hypothesis, instance.values));
  return conclude(Rule::kResolution, goal, premises);
}

// A lemma that concludes `X = Y` has no side to rewrite, so it is used from its conditions on.
std::optional<const Step*> Prover::use_identity(const Goal& goal, Effort effort) {
  Matcher matcher(bank_);
  for (const Step* lemma : lemmas_.identities()) {
    const Literals literals = lemma->literals();
    const auto identity = std::ranges::find_if(literals, [](const Literal& literal) {
      return literal.positive && literal.left->is_variable() && literal.right->is_variable();
    });
    const auto match_from = [&](const auto& self, auto next) -> bool {
      if (next == identity) ++next;
      if (next == literals.end()) {
        Term left = matcher.values()[identity->left->index()];
        Term right = matcher.values()[identity->right->index()];
        return left != nullptr && right != nullptr && left != right;
      }
      const std::size_t before = matcher.mark();
      return std::ranges::any_of(goal, [&](const Literal& known) {
        matcher.undo(before);
        return known.positive == next->positive && matcher.match(*next, known, false) &&
               self(self, next + 1);
      });
    };
    matcher.start(lemma->clause);
    if (!match_from(match_from, literals.begin())) continue;
    const Literal same{matcher.instantiate(identity->left), matcher.instantiate(identity->right),
                       false};
    if (std::ranges::any_of(goal, [&](const Literal& known) {
          return !known.positive && known.has_sides_of(same);
        }))
      continue;
    const Premise instance =
        workshop_.recorder.instance(lemma, matcher.values(), matcher.type_values());
    const Step* proof = prove(with(goal, same), effort);
    return proof == nullptr
               ? nullptr
               : conclude(Rule::kResolution, goal, std::array{Premise{proof}, instance});
  }
  return std::nullopt;
}

}  // namespace pride::induction
