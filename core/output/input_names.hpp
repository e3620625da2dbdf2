// Terms keep no names for their variables, so those of an input formula are read off its syntax.
#pragma once

#include "core/notation/math_printer.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

// Walks both side by side. Where they part, as below `$let`, the variables stay without a name.
VariableNames names_in_input(TermBank& bank, const Statement& statement, Term formula);

}  // namespace pride
