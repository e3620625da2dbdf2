// What TPTP's arithmetic means on ground terms. It is exact: a real is a fraction like any other.
#pragma once

#include "core/numbers/rational.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

bool is_numeral(const Signature& signature, Term term);
// Whether the head is `$sum`, `$less` or their like.
bool is_arithmetic(const Signature& signature, Term term);
// Null if no numeral of the type spells the value, or it would be too long to read back.
Term numeral_for(TermBank& bank, const Rational& value, Type type);

// Replaces each ground calculation by its number, and each comparison of two by its truth value.
// What stays is a division by zero, a real such as 1/3 that no numeral spells, and a number that
// would be too long to read back.
Term evaluate(TermBank& bank, Term term);

}  // namespace pride
