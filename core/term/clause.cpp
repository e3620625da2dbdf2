#include "core/term/clause.hpp"

#include <utility>

#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {

Literal literal_of(TermBank& bank, Term formula, bool positive) {
  for (; is_negation(formula); formula = formula->arg(0)) positive = !positive;
  if (is_equation(formula)) return literal_of(bank, formula->arg(0), formula->arg(1), positive);
  if (formula->is_false()) return {bank.truth(), bank.truth(), !positive};
  return {formula, bank.truth(), positive};
}

Literal literal_of(TermBank& bank, Term left, Term right, bool positive) {
  if (left->is_truth_value()) std::swap(left, right);
  if (right->is_truth_value()) return literal_of(bank, left, positive == right->is_true());
  return {left, right, positive};
}

Term formula_of(TermBank& bank, const Literal& literal) {
  Term atom = literal.is_atom() ? literal.left : equation(bank, literal.left, literal.right);
  return literal.positive ? atom : negation(bank, atom);
}

Term formula_of(TermBank& bank, Literals literals) {
  if (literals.empty()) return bank.falsity();
  if (literals.size() == 1) return formula_of(bank, literals[0]);
  const std::size_t half = (literals.size() + 1) / 2;
  Term first = formula_of(bank, literals.first(half));
  return connect(bank, logic::kOr, first, formula_of(bank, literals.subspan(half)));
}

Clause Clause::over(Literals literals, Assumptions assumptions) {
  Clause clause{literals, assumptions};
  for (const Literal& literal : literals) {
    for (Term side : {literal.left, literal.right}) {
      clause.variable_limit = std::max(clause.variable_limit, side->variable_limit);
      clause.type_variable_limit =
          std::max(clause.type_variable_limit, pride::type_variable_limit(side));
    }
  }
  return clause;
}

std::uint32_t Clause::size() const {
  std::uint32_t size = 0;
  for (const Literal& literal : literals) size += literal.size();
  return size;
}

}  // namespace pride
