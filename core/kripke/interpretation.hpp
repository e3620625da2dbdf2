// Reads a Kripke interpretation of the TPTP, with `$world` and `$in_world`, into the tables that a
// model of the embedded problem would have.
#pragma once

#include "core/kripke/semantics.hpp"
#include "core/proof/model.hpp"

namespace pride::kripke {

bool is_interpretation(const SyntaxTree& model);

// Throws Rejection and InputError.
Model read_interpretation(const SyntaxTree& model, Vocabulary& vocabulary,
                          const Semantics& semantics);

}  // namespace pride::kripke
