#pragma once

#include "core/encode/encoding.hpp"

namespace pride {

// Replaces each formula of an encoding in TF0 by its clauses, as disjunctions with free variables.
// The conjecture is denied.
void make_clauses(Encoding& encoding);

}  // namespace pride
