// Numbers and distinct objects, which differ whether or not a formula says so.
#pragma once

#include "core/term/term_bank.hpp"
#include "core/term/theory.hpp"

namespace pride {

// Of any numeric type.
Term natural_number(TermBank& bank, std::size_t number, Type type);

// Whether the term is a number, and has an operation of arithmetic as its head.
inline bool is_calculation(const Signature& signature, Term term) {
  return term->annotation != nullptr && term->has_symbol_head() && is_numeric(term->type) &&
         signature.symbol(term->index()).origin == Origin::kTheory;
}

// Whether a model of the problem's statements may be too small for the problem: distinct objects
// need an element each even if no formula mentions them, and so do the operands of a wide
// `$distinct`.
bool needs_room(const Signature& signature);

}  // namespace pride
