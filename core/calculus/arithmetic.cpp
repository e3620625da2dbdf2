#include "core/calculus/arithmetic.hpp"

#include "core/numbers/evaluation.hpp"

namespace pride {

bool evaluate_arithmetic(TermBank& bank, Draft& draft) {
  bool changed = false;
  for (Literal& literal : draft.literals) {
    Term before = formula_of(bank, Literal{literal.left, literal.right, true});
    Term after = evaluate(bank, before);
    if (after == before) continue;
    literal = literal_of(bank, after, literal.positive);
    changed = true;
  }
  if (changed) draft.conclude(Rule::kEvaluate);
  return changed;
}

}  // namespace pride
