#pragma once

#include <iosfwd>

#include "core/proof/step.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

// The derivation of print_proof() for a person: the input formulas that it uses, then its main
// steps, each with its reason. `syntax` is what the problem was read from.
void print_proof_text(std::ostream& out, const Step* last, const Problem& problem,
                      const SyntaxTree& syntax, TermBank& scratch);

}  // namespace pride
