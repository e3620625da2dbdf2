// Whether a structure is one of those that its logic admits. Each function throws Rejection if not.
#pragma once

#include "core/kripke/evaluator.hpp"

namespace pride::kripke {

// The conditions on each relation, and Carmo and Jones's on obligation.
void check_frames(const Structure& structure, const Semantics& semantics, Evaluator& evaluator,
                  Meter& meter);

// What exists where, and the locality of terms.
void check_domains(const Structure& structure, const Vocabulary& vocabulary,
                   const Semantics& semantics, Evaluator& evaluator);

}  // namespace pride::kripke
