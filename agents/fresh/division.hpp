// The denial of a goal, taken apart into cases.
#pragma once

#include <optional>

#include "core/preprocess/statements.hpp"

namespace pride {

// All of these steps are ground.
struct Division {
  Steps context;      // units that hold in every case
  const Step* cases;  // has a literal for each
};

// None unless the goal ends in a conjunction or an equivalence.
std::optional<Division> divide(Workshop& workshop, const Statements& statements);

}  // namespace pride
