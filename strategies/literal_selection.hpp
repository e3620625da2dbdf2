// Chooses the literals of a clause on which inferences may work.
#pragma once

#include "core/base/function_ref.hpp"
#include "core/calculus/ordered_clause.hpp"
#include "strategies/strategy.hpp"

namespace pride {

// Estimates how many inferences selecting the literal would give at once.
using CountPartners = FunctionRef<std::size_t(const Literal&)>;

// The clause comes with its maximal literals eligible.
void select_literals(OrderedClause& clause, const Strategy& strategy, CountPartners count_partners);

}  // namespace pride
