// Problems and structures as TPTP text.
#pragma once

#include <string>

#include "tests/hunt/modal/structure.hpp"

namespace pride::hunt::modal {

// The other spelling has the older keys, other connectives, axioms for systems, and every setting
// and role spelled out.
std::string write_problem(const Problem& problem, bool is_respelled = false);

// In the form that pride prints.
std::string write_model(const Logic& logic, const Structure& structure);

}  // namespace pride::hunt::modal
