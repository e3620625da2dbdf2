#include "agents/saturation/higher_order_rules.hpp"

#include "core/calculus/constraints.hpp"
#include "core/calculus/defined_equality.hpp"
#include "core/calculus/early_instantiation.hpp"
#include "core/calculus/extensionality.hpp"
#include "core/calculus/function_synthesis.hpp"
#include "core/calculus/injectivity.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

constexpr unsigned kHigherOrderFlags =
    kHasAppliedVariable | kHasFunctionalSubterm | kHasBooleanArgument | kHasLogic;

bool is_higher_order(Literals literals) {
  return std::ranges::any_of(literals,
                             [](const Literal& literal) { return literal.has(kHigherOrderFlags); });
}

void add_if_any(const Step* conclusion, Steps& conclusions) {
  if (conclusion != nullptr) conclusions.push_back(conclusion);
}

// The types other than $o and functions that the clause's terms have.
std::vector<Type> sorts_in(Literals literals) {
  std::vector<Type> sorts;
  walk(literals, [&](Term term) {
    Type sort = term->is_lambda() ? term->annotation : term->type;
    if (!sort->is_extensional() && std::ranges::count(sorts, sort) == 0) sorts.push_back(sort);
    return true;
  });
  return sorts;
}

}  // namespace

bool is_plain_first_order(const Signature& signature, Literals literals) {
  bool is_plain = std::ranges::none_of(literals, [](const Literal& literal) {
    return literal.has(kHigherOrderFlags | kHasTypeVariable) ||
           (literal.left->type->is_bool() && (!literal.is_atom() || literal.left->is_flex()));
  });
  walk(literals, [&](Term term) {
    is_plain &= !is_arithmetic(signature, term);
    return is_plain;
  });
  return is_plain;
}

bool HigherOrderRules::replace(const Step* clause, Steps& conclusions) {
  if (!is_higher_order(clause->literals())) return false;
  Workshop& workshop = inference_.workshop;
  if (const Step* refutation = solve_flex_flex(workshop, clause)) {
    conclusions.push_back(refutation);
    return true;
  }
  if (strategy_.choice && choice_.recognise(clause)) {
    choice_.instantiate_waiting(conclusions);
    return true;
  }
  if (instantiate_finite_variable(workshop, clause, strategy_.finite_types, conclusions))
    return true;
  if (split_boolean_cases(workshop, clause,
                          strategy_.cases_replace ? strategy_.cases : CaseScope::kNone,
                          conclusions))
    return true;
  for (std::size_t i = 0; i < clause->literals().size(); ++i) {
    if (apply_functions(clause, i, Use::kReplace, conclusions)) return true;
  }
  return strategy_.leibniz && replace_leibniz_equality(workshop, clause, conclusions);
}

bool HigherOrderRules::apply_functions(const Step* clause, std::size_t position, Use when,
                                       Steps& conclusions) {
  const Literal& literal = clause->literals()[position];
  if (!literal.left->type->is_function() ||
      (literal.positive ? strategy_.apply_equations : strategy_.apply_disequations) != when)
    return false;
  if (literal.positive) {
    conclusions.push_back(apply_to_variable(inference_.workshop, clause, position));
    return true;
  }
  // The witness will mention the variables, and then hide the easy unifiers.
  if (when == Use::kReplace) resolve_equality(inference_, clause, position, conclusions);
  conclusions.push_back(apply_to_witness(inference_.workshop, clause, position));
  return true;
}

void HigherOrderRules::unify_equivalences(const Step* clause, Steps& conclusions) {
  Steps resolvents;
  for (std::size_t i = 0; i < clause->literals().size(); ++i) {
    const Literal& literal = clause->literals()[i];
    if (is_flex_equivalence(literal) && (!literal.positive || strategy_.factor_across_signs))
      resolve_equivalence(inference_, clause, i, resolvents);
  }
  // One that kept the pair as a constraint would come back here for ever.
  for (const Step* resolvent : resolvents) {
    if (resolvent->literals().size() < clause->literals().size()) conclusions.push_back(resolvent);
  }
}

void HigherOrderRules::infer(const OrderedClause& clause, Steps& conclusions) {
  Workshop& workshop = inference_.workshop;
  const Step* step = clause.step;
  for (std::size_t i = 0; i < clause.marks.size(); ++i) {
    apply_functions(step, i, Use::kAdd, conclusions);
    if (strategy_.positive_extensionality && clause.marks[i].eligible)
      add_if_any(drop_last_argument(workshop, step, i), conclusions);
    if (strategy_.constraint_steps && clause.marks[i].eligible) {
      add_if_any(decompose(workshop, step, i), conclusions);
      bind_flex_head(workshop, step, i, conclusions);
    }
  }
  if (strategy_.injectivity) add_if_any(invert_injection(workshop, step), conclusions);
  if (!is_higher_order(step->literals())) return;
  if (!strategy_.cases_replace) split_boolean_cases(workshop, step, strategy_.cases, conclusions);
  if (strategy_.andrews) replace_andrews_equality(workshop, step, conclusions);
  if (strategy_.choice) choice_.instantiate(step, conclusions);
}

void HigherOrderRules::guess(const OrderedClause& clause, Steps& conclusions) {
  if (!is_higher_order(clause.literals())) return;
  Workshop& workshop = inference_.workshop;
  const std::vector<Type> types = strategy_.primitives >= Primitives::kQuantifiers
                                      ? sorts_in(clause.literals())
                                      : std::vector<Type>();
  substitute_primitives(workshop, clause.step, strategy_.primitives, types, conclusions);
  if (strategy_.synthesis) synthesise_functions(workshop, clause.step, conclusions);
}

}  // namespace pride
