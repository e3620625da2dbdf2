#include "strategies/features.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostInSmallProblem = 100;

void scan(Term formula, Features& features) {
  if (is_quantified(formula)) {
    Term predicate = formula->arg(0);
    Type domain = predicate->type->domain();
    if (domain->is_extensional()) features.set(Feature::kHigherOrder);
    if (predicate->is_lambda()) scan(predicate->body(), features);
  } else if (takes_formulas(formula)) {
    for (Term operand : formula->args()) scan(operand, features);
  } else {
    if (is_equation(formula)) features.set(Feature::kEquality);
    if (formula->has(kHasFunctionalSubterm | kHasBooleanArgument))
      features.set(Feature::kHigherOrder);
  }
}

bool is_unit_equation(Term formula) {
  while (is_negation(formula) || is_quantified(formula) || formula->is_lambda())
    formula = formula->arg(0);
  return is_equation(formula) && !is_equivalence(formula);
}

bool has_number(Term formula) {
  bool found = false;
  walk(formula, [&](Term term) {
    found |= is_numeric(term->type);
    return !found;
  });
  return found;
}

}  // namespace

Features features_of(const Statements& statements) {
  Features features;
  features.set(Feature::kUnitEquality);
  std::size_t declared = 0;
  for (const TypedStatement& statement : statements.all()) {
    Term formula = statement.step->literals()[0].left;
    scan(formula, features);
    if (!features[Feature::kArithmetic] && has_number(formula)) features.set(Feature::kArithmetic);
    if (formula->has(kHasTypeVariable)) features.set(Feature::kPolymorphic);
    if (!is_unit_equation(formula)) features.reset(Feature::kUnitEquality);
    if (statement.defines && statements.definition_of(*statement.defines)->is_declared) ++declared;
  }
  features.set(Feature::kLarge, statements.size() - declared > kMostInSmallProblem);
  features.set(Feature::kDefinitions, declared > 0);
  return features;
}

}  // namespace pride
