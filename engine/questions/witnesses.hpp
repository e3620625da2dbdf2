// Reads off a refutation the instances of `$answer` that it uses. They are guesses, which a proof
// of their own must confirm.
#pragma once

#include <vector>

#include "core/proof/step.hpp"

namespace pride {

// Ground atoms in `bank`, with the names that the search gave to terms written out. Where any value
// would do, they have a constant of the problem if there is one.
std::vector<Term> witnesses_in(const Step* refutation, SymbolId answer, TermBank& bank);

}  // namespace pride
