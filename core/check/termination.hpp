// The size-change principle of Lee, Jones and Ben-Amram: a recursion ends if each endless run of
// calls would shrink some measure endlessly.
#pragma once

#include <optional>

#include "core/check/term_theory.hpp"

namespace pride::check {

// A function for which that is not shown, if there is one.
std::optional<SymbolId> find_endless_recursion(const TermTheory& theory, TermBank& bank);

}  // namespace pride::check
