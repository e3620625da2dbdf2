// The instances that a line of a proof takes of its parents.
#pragma once

#include "core/output/derivation.hpp"

namespace pride {

// Completes a citation for each premise of the line's step, and adds the variables that they bring
// along.
void cite_parents(TermBank& bank, ProofLine& line, std::vector<Citation> citations);

}  // namespace pride
