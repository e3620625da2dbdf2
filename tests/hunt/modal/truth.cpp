// The meaning that docs/logics.md gives to each form.
#include <set>

#include "tests/hunt/modal/structure.hpp"

namespace pride::hunt::modal {

using Kind = Expression::Kind;

bool Structure::satisfies(const Expression& formula, bool is_global) const {
  Scope scope;
  for (Value world = 0; world < (is_global ? worlds_ : 1); ++world) {
    if (value(formula, world, scope) == 0) return false;
  }
  return true;
}

Value Structure::applied(Sort sort, Value function, Value argument) const {
  const Value base = sort == kProperty ? 2 : individuals_;
  for (; argument > 0; --argument) function /= base;
  return function % base;
}

// At most the last argument is missing.
Value Structure::partly_applied(std::size_t symbol, Value world,
                                std::vector<Value> arguments) const {
  if (arguments.size() == kSymbols[symbol].arguments.size()) return entry(symbol, world, arguments);
  const Value base = kSymbols[symbol].result == kFormula ? 2 : individuals_;
  Value function = 0;
  for (Value& last = arguments.emplace_back(individuals_); last-- > 0;)
    function = function * base + entry(symbol, world, arguments);
  return function;
}

Value Structure::pack(Sort sort, const ByWorld& values, Value world) const {
  if (!is_predicate(sort)) return values[world];
  const Value width = sort == kFormula ? 1 : individuals_;
  Value packed = 0;
  for (Value at = 0; at < worlds_; ++at) packed |= values[at] << (at * width);
  return packed;
}

Structure::ByWorld Structure::unpack(Sort sort, Value value) const {
  const Value width = sort == kFormula ? 1 : individuals_;
  ByWorld values{};
  for (Value at = 0; at < worlds_; ++at)
    values[at] = is_predicate(sort) ? (value >> (at * width)) % (1U << width) : value;
  return values;
}

Value Structure::value(const Expression& term, Value world, Scope& scope) const {
  const std::vector<Expression>& parts = term.parts;
  const auto part = [&](std::size_t i) { return value(parts[i], world, scope); };
  const auto arguments = [&] {
    std::vector<Value> values;
    for (const Expression& argument : parts) values.push_back(passed(argument, world, scope));
    return values;
  };
  switch (term.kind) {
    case Kind::kSymbol: return partly_applied(term.index, world, arguments());
    case Kind::kVariable: return scope[term.index][world];
    case Kind::kApply: return applied(parts[0].sort, part(0), part(1));
    case Kind::kPair: return part(0) * individuals_ + part(1);
    case Kind::kIf: return part(part(0) != 0 ? 1 : 2);
    case Kind::kRedex:
      return value_with(unpack(term.bound, passed(parts[0], world, scope)), parts[1], world, scope);
    case Kind::kLet: return value_with(everywhere(parts[0], scope), parts[1], world, scope);
    case Kind::kLambda:
    case Kind::kChoice:
    case Kind::kForall:
    case Kind::kExists: return bind(term, world, scope);
    case Kind::kNot: return 1 - part(0);
    case Kind::kAnd: return part(0) & part(1);
    case Kind::kOr: return part(0) | part(1);
    case Kind::kImplies: return (1 - part(0)) | part(1);
    case Kind::kIff: return 1 ^ part(0) ^ part(1);
    case Kind::kEqual:
    case Kind::kDistinct: {
      const std::vector<Value> values = arguments();
      const std::size_t different = std::set(values.begin(), values.end()).size();
      return different == (term.kind == Kind::kEqual ? 1 : values.size()) ? 1 : 0;
    }
    default: return holds_modally(term, world, scope) ? 1 : 0;
  }
}

Value Structure::value_with(const ByWorld& bound, const Expression& body, Value world,
                            Scope& scope) const {
  scope.push_back(bound);
  const Value result = value(body, world, scope);
  scope.pop_back();
  return result;
}

Structure::ByWorld Structure::everywhere(const Expression& term, Scope& scope) const {
  ByWorld values{};
  for (Value world = 0; world < worlds_; ++world) values[world] = value(term, world, scope);
  return values;
}

Value Structure::passed(const Expression& term, Value world, Scope& scope) const {
  return is_predicate(term.sort) ? pack(term.sort, everywhere(term, scope), world)
                                 : value(term, world, scope);
}

Value Structure::bind(const Expression& binder, Value world, Scope& scope) const {
  const auto body = [&](Value bound) {
    return value_with(unpack(binder.bound, bound), binder.parts[0], world, scope);
  };
  if (binder.kind == Kind::kLambda) {
    Value function = 0;
    for (Value argument = individuals_; argument-- > 0;)
      function = function * (binder.sort == kProperty ? 2 : individuals_) + body(argument);
    return function;
  }
  const Value sought = binder.kind == Kind::kForall ? 0 : 1;
  for (Value bound = 0; bound < count(binder.bound); ++bound) {
    if (has(domain(binder.bound, world), bound) && body(bound) == sought)
      return binder.kind == Kind::kChoice ? unpack(binder.bound, bound)[world] : sought;
  }
  return 1 - sought;
}

bool Structure::holds_modally(const Expression& formula, Value world, Scope& scope) const {
  const Set truths = passed(formula.parts[0], world, scope);
  if (formula.kind != Kind::kOught) {
    const Set seen = successors(formula.index, world);
    if (formula.kind == Kind::kDiamond) return (seen & truths) != 0;
    if (formula.kind == Kind::kBox) return (seen & ~truths) == 0;
    return is_obligatory(seen, truths) && (seen & ~truths) != 0;
  }
  const Set condition = passed(formula.parts[1], world, scope);
  if (logic_.family == Family::kCarmoJones) return is_obligatory(condition, truths);
  for (Value at = 0; at < worlds_; ++at) {
    const bool is_best = has(condition, at) && (condition & ~successors(0, at)) == 0;
    if (is_best && !has(truths, at)) return false;
  }
  return true;
}

}  // namespace pride::hunt::modal
