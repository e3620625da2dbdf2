// Problems of linear arithmetic with a function and a predicate, built around values for them.
#pragma once

#include "tests/hunt/generator.hpp"

namespace pride::hunt {

GeneratedProblem generate_comparison_problem(std::uint64_t seed);

}  // namespace pride::hunt
