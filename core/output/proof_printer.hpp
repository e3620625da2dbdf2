#pragma once

#include <iosfwd>

#include "core/proof/step.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

enum class TstpStyle : std::uint8_t {
  kFull,
  kPlain,       // a line for each step, and only the records that other programs read
  kPlainLikeE,  // with a space before the name in `file`
};

// The TSTP derivation of `last`, without the SZS lines around it. The steps may be in any banks
// over the signature of `scratch`, and are only read. `syntax` has the text of the problem.
void print_proof(std::ostream& out, const Step* last, const Problem& problem,
                 const SyntaxTree& syntax, TermBank& scratch, TstpStyle style = TstpStyle::kFull);

}  // namespace pride
