// Simplifications that need no other clause and no search.
#pragma once

#include "core/proof/draft.hpp"

namespace pride {

// What a simplification did to a draft.
enum class Effect : std::uint8_t { kNone, kChanged, kRedundant };

// Drops `s ≠ s` and repeated literals, and decides equations between distinct values. Finds the
// tautologies `s = s` and `L ∨ ¬L`.
Effect remove_trivial_literals(TermBank& bank, Draft& draft);

// From `C ∨ X ≠ s`, `C{X ↦ s}`, and likewise for a variable as an atom. Whether there was one.
bool bind_variable(TermBank& bank, Draft& draft);

}  // namespace pride
