// Lemmas of arithmetic, each stated for any values of its unknowns. Among integers, `lia` or `nia`
// closes one. Otherwise all numbers are taken as reals, and `lra` or `nra` gets the cuts that whole
// values allow.
#pragma once

#include "core/coq/notation.hpp"

namespace pride::coq {

// Whether the lemma needs to know what divisions and roundings mean. Those of numerals always do.
enum class Definitions : std::uint8_t { kUnneeded, kNeeded };

// A proof of `c₁ → … → cₙ → False`, for comparisons that cannot all hold.
std::string refute_comparisons(Script& script, Notation& notation, Terms comparisons,
                               Definitions definitions = Definitions::kUnneeded);

// That formula.
Term refutation_of(TermBank& bank, Terms comparisons);

}  // namespace pride::coq
