// Problems about how many things there are: distinct objects, numbers, `$distinct` and the sizes of
// types. Their status follows from the numbers that were drawn.
#pragma once

#include "tests/hunt/generator.hpp"

namespace pride::hunt {

GeneratedProblem generate_counting_problem(std::uint64_t seed);

}  // namespace pride::hunt
