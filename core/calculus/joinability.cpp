#include "core/calculus/joinability.hpp"

#include <numeric>

#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {

Term Joinability::constant(Type type, std::size_t number) {
  TermBank& bank = workshop_.bank;
  std::vector<SymbolId>& known = constants_[type];
  while (known.size() <= number) {
    Term is_new =
        known.empty()
            ? bank.truth()
            : negation(bank, equation(bank, bank.bound(0, type), bank.symbol(known.back())));
    known.push_back(workshop_.inventor.witness(bank, bank.lambda(type, is_new))->index());
  }
  return bank.symbol(known[number]);
}

bool Joinability::joins(const Literal& equation, Terms values) {
  scratch_.start_unrecorded();
  scratch_.literals.push_back({substitute(workshop_.bank, equation.left, values),
                               substitute(workshop_.bank, equation.right, values), false});
  rewriter_.normalise(scratch_);
  return scratch_.literals[0].left == scratch_.literals[0].right && scratch_.borrowed().empty();
}

bool Joinability::is_joinable(Literals literals) {
  constexpr std::size_t kMostOrders = 24;
  if (literals.size() != 1) return false;
  const Literal& equation = literals[0];
  if (!equation.positive || equation.is_atom() ||
      equation.has(kHasTypeVariable | kHasAppliedVariable))
    return false;
  const std::vector<Term> variables = FreeVariables(workshop_.bank, literals).terms();
  if (variables.size() < 2) return false;
  std::vector<std::size_t> order(variables.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<Term> values(Clause::over(literals).variable_limit);
  for (std::size_t tried = 0; tried < kMostOrders; ++tried) {
    for (std::size_t i = 0; i < variables.size(); ++i)
      values[variables[i]->index()] = constant(variables[i]->type, order[i]);
    if (!joins(equation, values)) return false;
    if (!std::ranges::next_permutation(order).found) break;
  }
  return true;
}

}  // namespace pride
