#include "core/arithmetic/definitions.hpp"

namespace pride {
namespace {

using enum Operation;
using Clauses = std::vector<std::vector<Constraint>>;

Constraint zero(const Polynomial& value) { return {value, Sign::kZero}; }
Constraint at_most(const Polynomial& low, const Polynomial& high) {
  return {high - low, Sign::kNonNegative};
}
Constraint below(const Polynomial& low, const Polynomial& high) {
  return {high - low, Sign::kPositive};
}

Clauses rounding(Algebra& algebra, Term term) {
  const Polynomial result = Polynomial::unknown(term);
  const Polynomial operand = algebra.polynomial_of(term->arg(0));
  const Polynomial error = result - operand;
  const Polynomial none;
  const Rational one = 1;
  const Rational half = one / 2;
  switch (algebra.operation_of(term)) {
    case kFloor:
    case kToInt: return {{at_most(error, none)}, {below(-one, error)}};
    case kCeiling: return {{at_most(none, error)}, {below(error, one)}};
    case kTruncate:
      return {{below(-one, error)},
              {below(error, one)},
              {below(operand, none), at_most(error, none)},
              {below(none, operand), at_most(none, error)}};
    case kRound: {
      Term halved = algebra.apply(kQuotient, term, algebra.number(2, term->type));
      const Constraint is_even =
          zero(result * half - Polynomial::unknown(algebra.apply(kFloor, halved)));
      return {{at_most(-half, error)},
              {at_most(error, half)},
              {below(-half, error), is_even},
              {below(error, half), is_even}};
    }
    default: return {};
  }
}

Clauses division(Algebra& algebra, Term term) {
  const Polynomial result = Polynomial::unknown(term);
  const Polynomial dividend = algebra.polynomial_of(term->arg(0));
  const Polynomial divisor = algebra.polynomial_of(term->arg(1));
  const auto leftover = [&](Operation quotient) -> Clauses {
    Term whole = algebra.apply(quotient, term->arg(0), term->arg(1));
    return {{zero(divisor), zero(dividend - Polynomial::unknown(whole) * divisor - result)}};
  };
  const Polynomial rest = dividend - result * divisor;
  const Polynomial none;
  const Constraint unless_positive = at_most(divisor, none);
  const Constraint unless_negative = at_most(none, divisor);
  Clauses clauses;
  switch (algebra.operation_of(term)) {
    case kQuotient: return {{zero(divisor), zero(rest)}};
    case kRemainderE: return leftover(kQuotientE);
    case kRemainderT: return leftover(kQuotientT);
    case kRemainderF: return leftover(kQuotientF);
    case kQuotientE:
      clauses = {{zero(divisor), at_most(none, rest)}, {unless_negative, below(rest, -divisor)}};
      break;
    case kQuotientF:
      clauses = {{unless_positive, at_most(none, rest)},
                 {unless_negative, at_most(rest, none)},
                 {unless_negative, below(divisor, rest)}};
      break;
    case kQuotientT:
      clauses = {{zero(divisor), below(dividend, none), at_most(none, rest)},
                 {zero(divisor), below(none, dividend), at_most(rest, none)},
                 {unless_positive, below(-divisor, rest)},
                 {unless_negative, below(divisor, rest)},
                 {unless_negative, below(rest, -divisor)}};
      break;
    default: return {};
  }
  clauses.push_back({unless_positive, below(rest, divisor)});
  if (!algebra.is_whole(term))
    clauses.push_back(
        {zero(divisor), zero(result - Polynomial::unknown(algebra.apply(kFloor, term)))});
  return clauses;
}

}  // namespace

std::vector<std::vector<Literal>> definition_of(Algebra& algebra, Term unknown) {
  std::vector<std::vector<Literal>> clauses;
  if (algebra.operation_of(unknown) == kNone) return clauses;
  for (const std::vector<Constraint>& constraints :
       unknown->arity == 1 ? rounding(algebra, unknown) : division(algebra, unknown)) {
    std::vector<Literal> literals;
    bool is_trivial = false;
    for (const Constraint& constraint : constraints) {
      const Literal literal = algebra.literal_for(constraint);
      if (!literal.left->is_true()) literals.push_back(literal);
      is_trivial |= literal.left->is_true() && literal.positive;
    }
    if (!is_trivial) clauses.push_back(std::move(literals));
  }
  return clauses;
}

}  // namespace pride
