// The laws of the logical constants that only ever shrink a term, applied at every depth.
#pragma once

#include "core/proof/draft.hpp"

namespace pride {

Term simplify(TermBank& bank, Term term);

// Whether the draft changed.
bool simplify_logic(TermBank& bank, Draft& draft);

}  // namespace pride
