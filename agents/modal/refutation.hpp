// Writes out a refutation in the rules that every agent uses.
#pragma once

#include "agents/modal/reader.hpp"
#include "agents/modal/theory.hpp"

namespace pride::modal {

// The solver's core must deny some of the facts.
const Step* refutation_of(Workshop& workshop, const Reading& reading, const Theory& theory);

}  // namespace pride::modal
