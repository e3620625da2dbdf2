// Proves the conjuncts of a goal, or the directions of an equivalence, one after another. Each is a
// problem of its own, so each may fall to another strategy, and has its own relevant axioms.
#pragma once

#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"
#include "strategies/repertoire.hpp"

namespace pride {

std::unique_ptr<Agent> make_division_agent(Blackboard& blackboard, AgentId id,
                                           Repertoire repertoire, std::uint64_t run_seed);

}  // namespace pride
