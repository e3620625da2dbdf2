// The least dialect that can say something: CNF, FOF, TFF (with TF1 and TXF) or THF.
#pragma once

#include "core/term/clause.hpp"
#include "core/term/problem.hpp"

namespace pride {

Dialect least_dialect(Type type);
// As a formula of its own if it has type $o, and otherwise as an argument. Never CNF.
Dialect least_dialect(TermBank& bank, Term term);
Dialect least_dialect(TermBank& bank, const Clause& clause);

}  // namespace pride
