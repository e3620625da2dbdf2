// Writes an encoding as an SMT-LIB script, up to and without its `(check-sat)`.
#pragma once

#include <string>
#include <vector>

#include "core/encode/encoding.hpp"

namespace pride {

// Whether the formula needs more than SMT-LIB without its higher-order extension. There formulas
// can be arguments and variables, but functions cannot.
bool needs_higher_order_smtlib(Term formula);

// The encoding is monomorphic, and has no choice. `names` has one for each of its formulas. Solvers
// reserve many words, so a symbol `f` is written `f_`, and the assertion `a` is named `a!`.
std::string print_smtlib(Encoding& encoding, const std::vector<std::string>& names);

}  // namespace pride
