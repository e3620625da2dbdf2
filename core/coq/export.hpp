// A proof as a file that Coq's kernel accepts. docs/coq.md says what it states.
#pragma once

#include <iosfwd>
#include <stdexcept>
#include <string>
#include <string_view>

#include "core/proof/step.hpp"
#include "core/syntax/syntax.hpp"

namespace pride::coq {

// Its text says why.
struct Inexportable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The steps may be in any banks over the signature of `scratch`. `syntax` is what the input
// formulas were read from. Throws Inexportable.
void export_proof(std::ostream& out, const Step* last, const SyntaxTree& syntax, TermBank& scratch);

// Any text, with what would end the comment or start a string taken apart.
std::string comment(std::string_view text);

}  // namespace pride::coq
