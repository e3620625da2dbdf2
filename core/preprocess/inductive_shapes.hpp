// Quick looks at a formula, for signs that induction may help.
#pragma once

#include "core/term/term.hpp"

namespace pride {

// `∀P. … ⇒ P x`, where a premise has `P` of something other than a variable.
bool looks_like_induction(Term formula);

// `∀Q. C Q ⇒ Q t`: a point is in each set that meets a condition. Leibniz's equality is none.
bool is_closure(Term formula);

// It has a closure in it, or is a goal that asks for a set.
bool speaks_of_closed_sets(Term formula, bool is_goal);

// A symbol of the problem is applied to `n` and to `n ± k`, for a bound integer `n` and a number.
bool recurs_on_integers(const Signature& signature, Term formula);

}  // namespace pride
