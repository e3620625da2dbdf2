// How the term of a node falls into parts. Reading a problem and naming its parts in a proof must
// agree on that.
#pragma once

#include "core/base/function_ref.hpp"
#include "core/term/term_bank.hpp"

namespace pride::modal {

// The term with `change` applied to each part, which also gets the part's sign. The node is the
// conjunction of these, or for a quantifier they describe a witness. There the variable 0 is the
// witness, and the variable 1 the world that it is seen from.
Term map_parts(TermBank& bank, Type world, Term term, FunctionRef<Term(Term, bool)> change);

}  // namespace pride::modal
