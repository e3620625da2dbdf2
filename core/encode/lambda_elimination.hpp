// Rids terms of lambdas and of logic, so that formulas stand only above them. Lambda lifting gives
// each such subterm a name and an axiom. Combinators and the proxies of the connectives are the
// same thing for a few closed terms, which bracket abstraction then puts together.
#pragma once

#include "core/encode/encoding.hpp"
#include "core/encode/format.hpp"

namespace pride {

// The encoding must have no choice, description or `$ite`.
void eliminate_lambdas(Encoding& encoding, LambdaElimination method);

}  // namespace pride
