// A variable that stands only as a summand of comparisons gives unification nothing to hold on to.
// But if any value falsifies those comparisons, one next to their bounds does. So the instances at
// these few values can replace the clause.
#pragma once

#include "core/arithmetic/algebra.hpp"
#include "core/proof/workshop.hpp"

namespace pride {

// False if there is no such variable, or it would take many instances.
bool eliminate_variable(Workshop& workshop, Algebra& algebra, const Step* premise,
                        Steps& conclusions);

}  // namespace pride
