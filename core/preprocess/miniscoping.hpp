// Moves quantifiers inwards, so that Skolem terms get fewer arguments and clauses split better.
#pragma once

#include "core/term/term_bank.hpp"

namespace pride {

// Takes a formula with no loose index, and leaves the arguments of its atoms alone.
Term miniscope(TermBank& bank, Term formula);

}  // namespace pride
