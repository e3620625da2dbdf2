#pragma once

#include <string>

#include "blackboard/verdict.hpp"
#include "engine/settings.hpp"

namespace pride {

// For GaveUp, and for satisfiability without a model: one line that says why, and what to try.
// Otherwise empty.
std::string advice_on(const Outcome& outcome, const Result& result, const Settings& settings,
                      const Signature& signature);

}  // namespace pride
