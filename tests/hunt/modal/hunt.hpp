// Tries the embedding and the Kripke checker on generated problems. No oracle uses the embedding.
#pragma once

#include <cstdint>
#include <ostream>

#include "tests/hunt/hunt.hpp"

namespace pride::hunt::modal {

// Describes each finding in `log`, with the problem.
Bag hunt(std::uint64_t first_seed, std::uint64_t problems, std::ostream& log);

}  // namespace pride::hunt::modal
