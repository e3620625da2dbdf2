// Generated problems have junctions of many thousands of formulas. Taking one apart in a single
// step is quadratic to check, because each conjunct cites the whole.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// A junction of more formulas than this is wide, and is taken apart in groups of kGroupSize.
inline constexpr std::size_t kWidestJunction = 1000;
inline constexpr std::size_t kGroupSize = 8;

// The premise with each of `conjuncts` in place of the literal at `position`, which implies them.
Steps split_in_groups(Workshop& workshop, const Step* premise, std::size_t position,
                      Literals conjuncts);

// If the input formula is a wide conjunction, perhaps below `∀`, a step for each distinct conjunct.
// Otherwise none.
Steps split_if_wide(Workshop& workshop, const Step* input);

}  // namespace pride
