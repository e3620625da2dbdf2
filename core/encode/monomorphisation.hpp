// Heuristic monomorphisation. A polymorphic clause is instantiated so that its symbols get type
// arguments that they have elsewhere in the problem. Instances bring new ones for the next round.
#pragma once

#include <vector>

#include "core/proof/workshop.hpp"

namespace pride {

struct MonomorphisationLimits {
  std::size_t rounds = 3;
  std::size_t instances_per_clause = 8;
};

// For each clause, the monomorphic clauses that stand in for it. Earlier clauses are the first to
// have their types tried, so the goal should lead.
std::vector<Steps> monomorphise(Workshop& workshop, const Steps& clauses,
                                const MonomorphisationLimits& limits);

}  // namespace pride
