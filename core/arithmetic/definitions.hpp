// What divisions, remainders and roundings mean, in terms of sums and products.
#pragma once

#include <vector>

#include "core/arithmetic/algebra.hpp"

namespace pride {

// The clauses that define an unknown with such a head, for Rule::kArithmeticDefinition. They may
// have further such unknowns, and say nothing of a division by zero.
std::vector<std::vector<Literal>> definition_of(Algebra& algebra, Term unknown);

}  // namespace pride
