// For the one step of a proof that may take real search: the refutation of split clauses.
#pragma once

#include <vector>

#include "core/term/term_bank.hpp"

namespace pride::check {

// The operands of nested `|`, or else the formula itself.
std::vector<Term> disjuncts_of(Term formula);

// Takes each formula as a clause, and all that is no `|` or `~` as an atom.
bool are_unsatisfiable_clauses(Meter& meter, Terms formulas);

// A clause, as atoms with their signs.
using Lesson = std::vector<std::pair<Term, bool>>;
// For unsatisfiable clauses. Each lesson follows from those and the earlier lessons by unit
// propagation, and at last so does the empty clause.
std::vector<Lesson> lessons_from(Meter& meter, Terms formulas);

}  // namespace pride::check
