// When a clause asks several things of one function variable, binds it to the function that does
// each by cases.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// For `F s₁ ≠ t₁ ∨ … ∨ F sₙ ≠ tₙ`, an if-then-else that maps each `sᵢ` to `tᵢ`. For the atoms
// `P sᵢ` of one sign, the set of the `sᵢ` or its complement.
void synthesise_functions(Workshop& workshop, const Step* premise, Steps& conclusions);

}  // namespace pride
