// An injective function has a left inverse.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// From `s[X] ≠ s[Y] ∨ X = Y`, `g (s[X]) = X` for a Skolem function `g`. Otherwise null.
const Step* invert_injection(Workshop& workshop, const Step* premise);

}  // namespace pride
