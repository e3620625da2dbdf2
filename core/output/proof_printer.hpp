#pragma once

#include <iosfwd>

#include "core/proof/step.hpp"

namespace pride {

// The TSTP derivation of `last`, without the SZS lines around it. The steps may be in any banks
// over the signature of `scratch`, and are only read.
void print_proof(std::ostream& out, const Step* last, const Problem& problem, TermBank& scratch);

}  // namespace pride
