// A clause with a function variable denies that any function has some property. This rule builds,
// from the property itself, functions that are likely to have it. Unification cannot find them,
// since their logical structure is nowhere to be matched.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// Binds a function to one that chooses a suitable result for each argument. Binds a relation to the
// one that holds only where it must, to the one that holds wherever it may, and to the least one
// that is closed under the conditions. Works best before the property is clausified.
void comprehend(Workshop& workshop, const Step* premise, Steps& conclusions);
// The values that it gives to one variable.
std::vector<Term> comprehensions_for(TermBank& bank, const Clause& clause, Term unknown);

}  // namespace pride
