// Copies formulas into an encoding of their own, in a vocabulary that any prover of the target
// reads. Names become plain words. Without polymorphism, each instance of a type or symbol becomes
// one of its own. What provers may not know (choice, `$ite`, distinct objects, tuples, arithmetic)
// becomes ordinary symbols, with axioms where there are simple ones.
#pragma once

#include <memory>

#include "core/encode/encoding.hpp"
#include "core/encode/format.hpp"

namespace pride {

// The formulas are over `source`, and have no type variable unless the target is polymorphic.
std::unique_ptr<Encoding> transplant(const Signature& source,
                                     const std::vector<EncodedFormula>& formulas,
                                     const Format& format, Meter& meter);

}  // namespace pride
