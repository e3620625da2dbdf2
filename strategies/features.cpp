#include "strategies/features.hpp"

#include "core/preprocess/inductive_shapes.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostInSmallProblem = 100;

void scan_formula(Term formula, Features& features) {
  if (is_quantified(formula)) {
    Term predicate = formula->arg(0);
    Type domain = predicate->type->domain();
    if (domain->is_extensional()) features.set(Feature::kHigherOrder);
    if (predicate->is_lambda()) scan_formula(predicate->body(), features);
  } else if (takes_formulas(formula)) {
    for (Term operand : formula->args()) scan_formula(operand, features);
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

Features FeatureScanner::scan(const Statements& statements) {
  for (; scanned_ < statements.size(); ++scanned_) {
    Term formula = statements[scanned_].step->literals()[0].left;
    scan_formula(formula, found_);
    if (!found_[Feature::kArithmetic] && has_number(formula)) found_.set(Feature::kArithmetic);
    const bool is_goal = statements[scanned_].kind == TypedStatement::Kind::kGoal;
    if (looks_like_induction(formula) ||
        (scanned_ < kMostInSmallProblem && found_[Feature::kHigherOrder] &&
         speaks_of_closed_sets(formula, is_goal)) ||
        (found_[Feature::kArithmetic] && recurs_on_integers(statements.signature(), formula)))
      found_.set(Feature::kInduction);
    if (formula->has(kHasTypeVariable)) found_.set(Feature::kPolymorphic);
    if (!is_unit_equation(formula)) found_.reset(Feature::kUnitEquality);
  }
  if (!statements.schemas().empty()) found_.set(Feature::kInduction);
  const std::size_t declared = statements.declared_definitions();
  found_.set(Feature::kLarge, statements.size() - declared > kMostInSmallProblem);
  return found_.set(Feature::kDefinitions, declared > 0);
}

}  // namespace pride
