// Moves quantifiers inwards, so that Skolem terms get fewer arguments and clauses split better.
#pragma once

#include "core/term/term_bank.hpp"

namespace pride {

// Leaves the arguments of atoms alone.
Term miniscope(TermBank& bank, Term formula);

}  // namespace pride
