#include "core/kripke/expression.hpp"

#include <algorithm>
#include <utility>

#include "core/check/rejection.hpp"
#include "core/term/theory.hpp"

namespace pride::kripke {

using Kind = Expression::Kind;

const Expression* ExpressionPool::add(Expression expression) {
  std::vector<std::uint32_t>& loose = expression.loose;
  const std::uint32_t binders = expression.bound == nullptr ? 0 : 1;
  if (expression.kind == Kind::kVariable) loose.push_back(expression.index);
  for (const Expression* part : expression.parts) {
    for (const std::uint32_t index : part->loose) {
      if (index >= binders) loose.push_back(index - binders);
    }
  }
  std::ranges::sort(loose);
  loose.erase(std::ranges::unique(loose).begin(), loose.end());
  return &expressions_.emplace_back(std::move(expression));
}

const Expression* ExpressionPool::formula(Kind kind, Expressions parts, std::uint32_t index) {
  for (const Expression* part : parts) {
    check::require(part->type == (kind == Kind::kDistinct ? parts[0]->type : types_.boolean()),
                   "an operand has the wrong type");
  }
  return add({kind, types_.boolean(), std::move(parts), index});
}

const Expression* ExpressionPool::truth(bool value) {
  return formula(Kind::kElement, {}, value ? 1 : 0);
}

const Expression* ExpressionPool::negation(const Expression* operand) {
  return formula(Kind::kNot, {operand});
}

const Expression* ExpressionPool::implication(const Expression* premise,
                                              const Expression* conclusion) {
  return formula(Kind::kOr, {negation(premise), conclusion});
}

const Expression* ExpressionPool::equation(const Expression* left, const Expression* right) {
  return negation(formula(Kind::kDistinct, {left, right}));
}

const Expression* ExpressionPool::application(const Expression* function, Expressions arguments) {
  if (arguments.empty()) return function;
  Type type = function->type;
  for (const Expression* argument : arguments) {
    check::require(type->is_function() && type->domain() == argument->type,
                   "an argument has the wrong type");
    type = type->range();
  }
  arguments.insert(arguments.begin(), function);
  return add({Kind::kApply, type, std::move(arguments)});
}

const Expression* ExpressionPool::tuple(Expressions components) {
  std::vector<Type> types;
  for (const Expression* component : components) types.push_back(component->type);
  return add({Kind::kTuple, tuple_type(signature_, types), std::move(components)});
}

const Expression* ExpressionPool::binder(Kind kind, Type bound, const Expression* body,
                                         bool is_actual) {
  check::require(kind == Kind::kLambda || body->type->is_bool(), "a body has the wrong type");
  Type type = kind == Kind::kChoice ? bound : body->type;
  if (kind == Kind::kLambda) type = types_.arrow(bound, type);
  return add({kind, type, {body}, is_actual ? 1U : 0U, bound});
}

const Expression* ExpressionPool::existential(Type bound, const Expression* body, bool is_actual) {
  return negation(binder(Kind::kForall, bound, negation(body), is_actual));
}

}  // namespace pride::kripke
