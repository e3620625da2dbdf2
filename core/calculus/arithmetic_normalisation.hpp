// Polynomials and comparisons in their normal form, as a simplification.
#pragma once

#include "core/arithmetic/algebra.hpp"
#include "core/proof/draft.hpp"

namespace pride {

// Normalises the calculations that are not below a binder, and the inequalities. An equation keeps
// its sides unless both are calculations. A comparison that is decided becomes `$true` with a sign.
// Whether anything changed.
bool normalise_arithmetic(Algebra& algebra, Recorder& recorder, Draft& draft);

}  // namespace pride
