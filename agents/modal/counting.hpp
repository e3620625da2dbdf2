// Clause learning takes exponentially long to see that n + 1 disjunctions cannot be met by options
// from n groups, if each group allows only one. With new formulas that count, it takes n³ steps.
#pragma once

#include "agents/modal/branch.hpp"

namespace pride::modal {

// If the request has such disjunctions, leads the solver through those steps. The solver derives
// each itself, so nothing here is trusted.
void learn_by_counting(Theory& theory, const Request& request);

}  // namespace pride::modal
