#include "core/calculus/solved_form.hpp"

#include <algorithm>

#include "core/term/variables.hpp"

namespace pride {
namespace {

// Whether the test holds of a factor of another monomial.
template <class Test>
bool has_other(const Polynomial& polynomial, const Monomial& own, const Test& test) {
  return std::ranges::any_of(polynomial.monomials(), [&](const Monomial& other) {
    return &other != &own && std::ranges::any_of(other.factors, test);
  });
}

// Null if there is none. A side of the literal is preferred, so that the choice is stable.
const Monomial* monomial_to_isolate(Algebra& algebra, TermOrder& order, const Literal& literal,
                                    const Polynomial& polynomial) {
  const Monomial* best = nullptr;
  for (const Monomial& monomial : polynomial.monomials()) {
    Term unknown = monomial.factors[0];
    if (monomial.factors.size() > 1 || unknown->type != literal.left->type ||
        (unknown->type == algebra.integer() && monomial.coefficient.abs() != 1))
      continue;
    if (unknown->is_variable()) {
      const auto has_it = [&](Term other) { return has_variable(other, unknown->index()); };
      if (!literal.positive && !has_other(polynomial, monomial, has_it)) return &monomial;
      continue;
    }
    const auto reaches = [&](Term other) {
      return other == unknown || order.greater(other, unknown);
    };
    const auto is_side = [&](Term term) { return term == literal.left || term == literal.right; };
    if ((best == nullptr || !is_side(best->factors[0])) &&
        !has_other(polynomial, monomial, reaches))
      best = &monomial;
  }
  return best;
}

Literal solved(Algebra& algebra, TermOrder& order, const Literal& literal) {
  if (literal.is_atom() || !algebra.is_comparison(literal) ||
      (algebra.operation_of(literal.left) == Operation::kNone &&
       algebra.operation_of(literal.right) == Operation::kNone))
    return literal;
  const Polynomial polynomial = algebra.constraint_of(literal).polynomial;
  const Monomial* chosen = monomial_to_isolate(algebra, order, literal, polynomial);
  if (chosen == nullptr) return literal;
  Term unknown = chosen->factors[0];
  const Polynomial rest = Polynomial::unknown(unknown) - polynomial * (1 / chosen->coefficient);
  if (Algebra::is_narrower(unknown->type, algebra.type_of(rest))) return literal;
  return {unknown, algebra.term_for(rest, unknown->type), literal.positive};
}

}  // namespace

bool solve_equations(Algebra& algebra, TermOrder& order, Recorder& recorder, Draft& draft) {
  bool changed = false;
  for (Literal& literal : draft.literals) {
    const Literal solution = solved(algebra, order, literal);
    if (solution.has_sides_of(literal)) continue;
    if (draft.is_recorded())
      draft.cite(recorder.derive(Rule::kArithmetic, std::array{literal.negated(), solution}, {}));
    literal = solution;
    changed = true;
  }
  if (changed) draft.conclude(Rule::kNormalise);
  return changed;
}

}  // namespace pride
