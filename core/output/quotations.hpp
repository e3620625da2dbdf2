// The search begins with typed, normal and embedded formulas. A printed proof begins before that.
#pragma once

#include "core/output/derivation.hpp"

namespace pride {

// The lines of lay_out(), with their names. Each input formula that was written in TPTP is first
// quoted and then restated, and several conjectures are joined before they are denied.
std::vector<ProofLine> lay_out_with_quotations(const Step* last, const Problem& problem,
                                               TermBank& bank, Recorder& recorder);

// Of the step that gives the line.
std::string_view rule_of(const ProofLine& line, const Problem& problem);

}  // namespace pride
