#pragma once

#include "core/term/term_bank.hpp"

namespace pride::check {

// The formula must be `∀P m X. ¬ (∀x. (∀y. 0 ≤ m y ∧ m y < m x ⇒ P y) ⇒ P x) ∨ P X`, where `m`
// gives integers. Throws Rejection.
void check_integer_induction(TermBank& bank, Term formula);

}  // namespace pride::check
