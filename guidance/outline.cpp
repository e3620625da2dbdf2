#include "guidance/outline.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {

void Outline::count(Term formula) {
  constexpr std::uint32_t kMostNodes = 2000;
  const std::uint32_t last = nodes + kMostNodes;
  ++formulas;
  depth += formula->depth;
  walk(formula, [&](Term term) {
    if (++nodes > last) return false;
    if (term->is_lambda()) {
      ++lambdas;
    } else if (!term->has_symbol_head()) {
      if (term->arity > 0) ++applied_variables;
      if (term->type->is_bool()) ++boolean_variables;
    } else if (is_quantified(term)) {
      ++(term->has_head(logic::kForall) ? universals : existentials);
      if (term->arg(0)->is_lambda() && nodes < last) --lambdas;
    } else if (is_equation(term)) {
      ++(is_equivalence(term) ? equivalences : equations);
    } else if (takes_formulas(term)) {
      ++(is_negation(term) ? negations : junctions);
    } else {
      ++(term->arity == 0 ? constants : applications);
    }
    return true;
  });
}

}  // namespace pride
