// The lemmas of arithmetic. Each is a clause of comparisons that holds whatever its unknowns are.
#pragma once

#include "core/syntax/syntax.hpp"
#include "core/term/term_bank.hpp"

namespace pride::check {

// These throw Rejection.

// Follows a derivation of a falsehood from the denied literals, and does no search.
void check_certificate(TermBank& bank, Term clause, Syntax certificate);
// The clause must have the literals of one that defines a division or a rounding in it.
void check_arithmetic_definition(TermBank& bank, Term clause);

}  // namespace pride::check
