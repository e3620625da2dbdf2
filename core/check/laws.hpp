// Normal forms, for steps that change a formula below its binders. Each is equal to its argument.
#pragma once

#include "core/term/term_bank.hpp"

namespace pride::check {

// Without truth values, repeated or opposite operands, double negations and idle quantifiers.
Term without_trivia(TermBank& bank, Term term);

// With each quantifier as far inside as it can go.
Term with_narrow_scopes(TermBank& bank, Term formula);

}  // namespace pride::check
