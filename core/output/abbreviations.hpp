// The search gives names to parts of formulas. A reader is better off with the parts themselves.
#pragma once

#include <vector>

#include "core/output/derivation.hpp"

namespace pride {

// Replaces each defined symbol by its meaning, unless that is large. Its definition becomes a
// tautology. The new steps belong to `recorder`, which must work in `bank`.
void spell_out_abbreviations(std::vector<ProofLine>& lines, TermBank& bank, Recorder& recorder);

}  // namespace pride
