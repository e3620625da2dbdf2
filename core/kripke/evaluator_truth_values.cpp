// The truth tables of the many-valued logics. A model has only to give the values of the atoms.
#include "core/kripke/evaluator.hpp"

namespace pride::kripke {
namespace {

using Kind = Expression::Kind;

TruthValue negation(TruthValue value) { return {value.is_false, value.is_true}; }

TruthValue conjunction(TruthValue left, TruthValue right) {
  return {left.is_true && right.is_true, left.is_false || right.is_false};
}

TruthValue implication(TruthValue premise, TruthValue conclusion, bool is_lukasiewicz) {
  const auto is_neither = [](TruthValue value) { return !value.is_true && !value.is_false; };
  if (is_lukasiewicz && is_neither(premise) && is_neither(conclusion)) return {true, false};
  return negation(conjunction(premise, negation(conclusion)));
}

}  // namespace

TruthValue Evaluator::truth_value(const Expression& formula, const Scope& scope) {
  bank_.meter().tick();
  const auto value_of = [&](std::size_t part) { return truth_value(*formula.parts[part], scope); };
  const bool is_lukasiewicz = semantics_.system() == "$$L3";
  TruthValue all{true, false};
  switch (formula.kind) {
    case Kind::kNot: return negation(value_of(0));
    case Kind::kAnd:
      for (std::size_t i = 0; i < formula.parts.size(); ++i) all = conjunction(all, value_of(i));
      return all;
    case Kind::kOr:
      for (std::size_t i = 0; i < formula.parts.size(); ++i)
        all = conjunction(all, negation(value_of(i)));
      return negation(all);
    case Kind::kImplies: return implication(value_of(0), value_of(1), is_lukasiewicz);
    case Kind::kEquivalent: {
      const TruthValue one = value_of(0);
      const TruthValue other = value_of(1);
      return conjunction(implication(one, other, is_lukasiewicz),
                         implication(other, one, is_lukasiewicz));
    }
    case Kind::kForall:
      values_.any(formula.bound, [&](const Value& value) {
        all = conjunction(all, truth_value(*formula.parts[0], bind(value, scope)));
        return !all.is_true && all.is_false;
      });
      return all;
    default: return {holds(formula, current_world(), scope), !holds(formula, dual_world(), scope)};
  }
}

}  // namespace pride::kripke
