// An equation between numbers is solved for its greatest unknown, so that it can replace it.
#pragma once

#include "core/arithmetic/algebra.hpp"
#include "core/order/term_order.hpp"
#include "core/proof/draft.hpp"

namespace pride {

// A disequation is solved for a variable if it can be. Takes a draft in normal form, and says
// whether it changed.
bool solve_equations(Algebra& algebra, TermOrder& order, Recorder& recorder, Draft& draft);

}  // namespace pride
