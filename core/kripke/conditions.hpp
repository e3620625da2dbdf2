// Whether a structure is one of those that its logic admits. Each function throws Rejection if not.
#pragma once

#include "core/kripke/evaluator.hpp"

namespace pride::kripke {

// Each stands at the place whose bits are its members. Throws Overrun if they are too many.
std::vector<Worlds> all_sets(World worlds);

// The conditions on each relation, and Carmo and Jones's on obligation.
void check_frames(const Structure& structure, const Semantics& semantics, Evaluator& evaluator,
                  Meter& meter);

void check_time(const Semantics& semantics, Evaluator& evaluator, Meter& meter);
void check_selection(const Semantics& semantics, Evaluator& evaluator, Meter& meter);

// Nominals, strictness, the congruence of equality, and the truth values of atoms.
void check_symbols(const Structure& structure, const Vocabulary& vocabulary,
                   const Semantics& semantics, Evaluator& evaluator);

// What exists where, and the locality of terms.
void check_domains(const Structure& structure, const Vocabulary& vocabulary,
                   const Semantics& semantics, Evaluator& evaluator);

}  // namespace pride::kripke
