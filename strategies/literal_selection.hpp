// Chooses the literals of a clause on which inferences may work.
#pragma once

#include "core/base/function_ref.hpp"
#include "core/calculus/ordered_clause.hpp"
#include "strategies/strategy.hpp"

namespace pride {

// Estimates how many inferences selecting the literal would give at once.
using CountPartners = FunctionRef<std::size_t(const Literal&)>;

// The clause comes with its maximal literals eligible.
// With the signature of a search that chains inequalities, none is selected: its sign means
// nothing.
void select_literals(OrderedClause& clause, const Strategy& strategy, CountPartners count_partners,
                     const Signature* chained = nullptr);

}  // namespace pride
