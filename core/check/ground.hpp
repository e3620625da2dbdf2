// The kernel that most steps rest on: reasoning without instantiation.
#pragma once

#include "core/term/term_bank.hpp"

namespace pride::check {

// Whether the formulas cannot all be true, by the laws of equality, the connectives, beta and eta,
// and because distinct values differ. Free variables are constants, and quantifiers mean nothing.
// A formula with loose indices is taken to hold for all their values.
bool are_contradictory(TermBank& bank, Terms formulas);

}  // namespace pride::check
