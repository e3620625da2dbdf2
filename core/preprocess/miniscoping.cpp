#include "core/preprocess/miniscoping.hpp"

#include "core/term/formula.hpp"

namespace pride {
namespace {

SymbolId dual_of(SymbolId quantifier) {
  return quantifier == logic::kForall ? logic::kExists : logic::kForall;
}

// Quantifies index 0 of `body`, as deep inside as it will go.
Term push(TermBank& bank, SymbolId quantifier, Type binder, Term body) {
  bank.meter().tick(2);
  if (!has_loose_index(body, 0)) return bank.shift(body, -1);
  if (is_negation(body))
    return negation(bank, push(bank, dual_of(quantifier), binder, body->arg(0)));
  if (is_junction(body)) {
    const bool distributes = body->has_head(logic::kAnd) == (quantifier == logic::kForall);
    if (distributes || !has_loose_index(body->arg(0), 0) || !has_loose_index(body->arg(1), 0)) {
      Term left = push(bank, body->has_head(logic::kImplies) ? dual_of(quantifier) : quantifier,
                       binder, body->arg(0));
      return connect(bank, body->index(), left, push(bank, quantifier, binder, body->arg(1)));
    }
  }
  return quantify(bank, quantifier, bank.lambda(binder, body));
}

}  // namespace

Term miniscope(TermBank& bank, Term formula) {
  bank.meter().tick();
  if (is_quantified(formula) && formula->arg(0)->is_lambda()) {
    Term predicate = formula->arg(0);
    return push(bank, formula->index(), predicate->annotation, miniscope(bank, predicate->body()));
  }
  if (!is_negation(formula) && !is_junction(formula) && !is_equivalence(formula)) return formula;
  return bank.map_args(formula, [&](Term operand) { return miniscope(bank, operand); });
}

}  // namespace pride
