// Libraries state a lemma as generally as they can, with a function wherever a term might depend on
// a bound variable. That makes for hard unification, while nearly all uses are of plain instances.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// A hypothesis `∀x. F x = t` becomes the literal `F s ≠ t[s]`, with a Skolem term `s` that mentions
// `F` and is in no other literal. Replaces each clause by its instance in which such an `F` is
// `λx. t`.
void solve_defined_functions(Workshop& workshop, Steps& clauses);

// In a goal, that hypothesis becomes the unit `s X = t` for a Skolem symbol `s`. Drops such units
// and replaces `s` in the other clauses, under binders too, where no rewriting would reach it.
void unfold_defined_witnesses(Workshop& workshop, Steps& clauses);

// The instance in which each function variable ignores its first arguments, as far as these are
// always variables or Skolem terms. The premise if there is none.
const Step* make_functions_constant(Workshop& workshop, const Step* premise);

}  // namespace pride
