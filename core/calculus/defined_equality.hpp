// Equality can be defined in higher-order logic, and then hides from the rules for equations. An
// instance of the predicate variable brings it back.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// From `C ∨ ¬P a ∨ P b`, the instances for `λx. x = a` and `λx. x ≠ b`. Returns whether the
// conclusions can replace the premise, as they can if `P` occurs nowhere else.
bool replace_leibniz_equality(Workshop& workshop, const Step* premise, Steps& conclusions);

// From `C ∨ ¬P a a`, the instance for `λx y. x = y`, and the same with the other sign.
void replace_andrews_equality(Workshop& workshop, const Step* premise, Steps& conclusions);

}  // namespace pride
