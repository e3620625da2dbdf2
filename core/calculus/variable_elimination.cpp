#include "core/calculus/variable_elimination.hpp"

#include <algorithm>
#include <optional>

#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostInstances = 12;

// The denial of a literal: `coefficient * X + rest` has this sign.
struct Bound {
  Rational coefficient;
  Polynomial rest;
  Sign sign;

  Polynomial root() const { return rest * (-1 / coefficient); }
  bool is_inequality() const { return sign >= Sign::kNonNegative; }
  // Whether it stops a value that falls, for the direction 1, or one that rises, for -1.
  bool stops(int direction) const { return !is_inequality() || coefficient.sign() == direction; }
};

// None if the variable occurs in any other way.
std::optional<std::vector<Bound>> bounds_on(Algebra& algebra, Term variable, Literals literals) {
  const auto has_it = [&](Term term) { return has_variable(term, variable->index()); };
  const auto spoils = [&](const Monomial& monomial) {
    return std::ranges::any_of(monomial.factors, has_it);
  };
  std::vector<Bound> bounds;
  for (const Literal& literal : literals) {
    if (!has_it(literal.left) && !has_it(literal.right)) continue;
    if (!algebra.is_comparison(literal)) return std::nullopt;
    const auto [polynomial, sign] = algebra.rounded(algebra.constraint_of(literal.negated()));
    const Rational coefficient = polynomial.coefficient_of(variable);
    Polynomial rest = polynomial - Polynomial::unknown(variable) * coefficient;
    if (coefficient.is_zero() || std::ranges::any_of(rest.monomials(), spoils) ||
        Algebra::is_narrower(variable->type, algebra.type_of(polynomial)))
      return std::nullopt;
    bounds.push_back({coefficient, std::move(rest), sign});
  }
  return bounds;
}

// The first whole number that the bound lets through, going in the direction.
Polynomial next_whole(Algebra& algebra, const Bound& bound, int direction) {
  const Rational divisor = bound.coefficient.abs();
  Polynomial dividend = bound.rest * Rational(-bound.coefficient.sign());
  if (bound.sign == Sign::kNonZero || bound.sign == Sign::kPositive)
    dividend = dividend + Rational(direction);
  if (divisor == 1) return dividend;
  if (direction > 0) dividend = dividend + (divisor - 1);
  return Polynomial::unknown(algebra.apply(Operation::kQuotientE,
                                           algebra.term_for(dividend, algebra.integer()),
                                           algebra.number(divisor, algebra.integer())));
}

std::vector<Polynomial> test_values(Algebra& algebra, Type type, std::span<const Bound> bounds,
                                    int direction) {
  std::vector<Polynomial> values;
  for (const Bound& bound : bounds) {
    if (!bound.stops(direction)) continue;
    if (type == algebra.integer()) {
      values.push_back(next_whole(algebra, bound, direction));
    } else if (bound.sign == Sign::kNonNegative || bound.sign == Sign::kZero) {
      values.push_back(bound.root());
    } else {
      bool is_open = true;
      for (const Bound& other : bounds) {
        if (&other == &bound || !other.stops(-direction)) continue;
        values.push_back((bound.root() + other.root()) * (Rational(1) / 2));
        is_open &= other.sign == Sign::kNonZero;
      }
      if (is_open) values.push_back(bound.root() + Rational(direction));
    }
  }
  return values;
}

// Starts from a side that is bounded, if one is.
std::vector<Polynomial> test_values(Algebra& algebra, Type type, std::span<const Bound> bounds) {
  if (const auto fixed = std::ranges::find(bounds, Sign::kZero, &Bound::sign);
      fixed != bounds.end())
    return test_values(algebra, type, {&*fixed, 1}, -1);
  const auto cost_of = [&](int direction) {
    std::size_t cost = 0;
    for (const Bound& bound : bounds) {
      if (bound.is_inequality() && bound.stops(direction))
        cost += bound.coefficient.abs() == 1 && bound.sign != Sign::kPositive ? 1 : 2;
    }
    return cost == 0 ? 2 * bounds.size() + 1 : cost;
  };
  return test_values(algebra, type, bounds, cost_of(1) <= cost_of(-1) ? 1 : -1);
}

}  // namespace

bool eliminate_variable(Workshop& workshop, Algebra& algebra, const Step* premise,
                        Steps& conclusions) {
  const FreeVariables variables(workshop.bank, premise->literals());
  for (Term variable : variables.terms()) {
    if (!is_numeric(variable->type)) continue;
    const std::optional<std::vector<Bound>> bounds =
        bounds_on(algebra, variable, premise->literals());
    if (!bounds || bounds->size() > 2 * kMostInstances) continue;
    const std::vector<Polynomial> values = test_values(algebra, variable->type, *bounds);
    if (values.size() > kMostInstances) continue;
    for (const Polynomial& value : values) {
      conclusions.push_back(workshop.instantiate(Rule::kVariableElimination, premise, variable,
                                                 algebra.term_for(value, variable->type)));
    }
    return true;
  }
  return false;
}

}  // namespace pride
