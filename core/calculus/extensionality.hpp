// Functional extensionality. The Boolean kind is part of clausification, and `s = t` to `s X = t X`
// is apply_to_variable().
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// From `C ∨ s ≠ t` at a function type, `C ∨ s k ≠ t k` for a Skolem term `k`.
const Step* apply_to_witness(Workshop& workshop, const Step* premise, std::size_t position);

// From `C ∨ s X = t X`, `C ∨ s = t`. Null unless `X` occurs nowhere else.
const Step* drop_last_argument(Workshop& workshop, const Step* premise, std::size_t position);

}  // namespace pride
