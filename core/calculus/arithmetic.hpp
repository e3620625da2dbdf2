// Ground arithmetic as a simplification.
#pragma once

#include "core/proof/draft.hpp"

namespace pride {

// Replaces calculations by their results, and comparisons by their truth values. Whether there was
// one.
bool evaluate_arithmetic(TermBank& bank, Draft& draft);

}  // namespace pride
