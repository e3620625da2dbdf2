// The steps that rest on what tuples and `$distinct` mean. Each has one fixed shape.
#pragma once

#include "core/term/term_bank.hpp"

namespace pride::check {

// `∀… ([s̄] = [t̄] ⇒ s₁ = t₁ ∧ …)`, or `∀… ∃x̄. [x̄] = t`.
bool is_tuple_law(TermBank& bank, Term formula);

// Whether `premise` is a `$distinct`, and `conclusion` says that some of its operands differ.
bool follows_from_distinct(const Signature& signature, Term premise, Term conclusion);

// If `premise` is a `$distinct`, and `conclusion` is `f t = n` for its operand `t` at position `n`,
// the function `f`. Otherwise null.
Term numbering_in(TermBank& bank, Term premise, Term conclusion);

}  // namespace pride::check
