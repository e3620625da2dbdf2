// Looks for disjunctions that have fewer groups of exclusive options than they need.
#pragma once

#include "agents/modal/branch.hpp"

namespace pride::modal {

// A row for each disjunction, with its option in each group, or kFalsity. There is one row more
// than there are groups.
using Crowd = std::vector<std::vector<Claim>>;

// Empty if the request shows none.
Crowd find_crowd(Theory& theory, const Request& request);

}  // namespace pride::modal
