// A problem assumes something just by mentioning a distinct object or a local term. So a proof may
// need a formula that it does not cite.
#pragma once

#include <vector>

#include "engine/typed_problem.hpp"

namespace pride {

// Adds a formula for each such symbol that the refutation relies on and `used` lacks.
void add_mentions(const Step* refutation, TypedProblem& typed,
                  std::vector<const InputFormula*>& used);

}  // namespace pride
