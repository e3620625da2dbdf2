// A formula inside a term is true or false: from `C[b]`, `C[$true] ∨ ¬b` and `C[$false] ∨ b`.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

enum class CaseScope : std::uint8_t {
  kNone,
  kConditions,  // of if-then-else
  kFormulas,    // these, and arguments with a connective at the top
  kAll,         // these, and atoms
};

// Splits on the first such subterm outside binders. The conclusions together can replace the
// premise. False if there is none.
bool split_boolean_cases(Workshop& workshop, const Step* premise, CaseScope scope,
                         Steps& conclusions);

}  // namespace pride
