// A tuple type is the product of its parts.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// For each tuple type of the problem: its tuples are equal only if their parts are, and it has no
// other elements.
Steps tuple_axioms(Workshop& workshop, const Problem& problem);

}  // namespace pride
