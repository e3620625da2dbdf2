// From `C ∨ s ≐ t ∨ u ≐ v`, the instance of `C ∨ t ≠ v ∨ u ≐ v` that unifies `s` and `u`.
#pragma once

#include "core/calculus/inference.hpp"

namespace pride {

// With `across_signs`, a flex atom also merges with a literal of the other sign, by unifying with
// its negation. That is how unification finds a diagonal set.
void factor(const Inference& inference, const OrderedClause& clause, bool across_signs,
            Steps& conclusions);

}  // namespace pride
