// Refutes by ground instances and a SAT solver, where saturation would drown in Boolean structure.
#pragma once

#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"
#include "strategies/strategy.hpp"

namespace pride {

std::unique_ptr<Agent> make_instantiation_agent(Blackboard& blackboard, AgentId id,
                                                const Strategy& strategy, std::uint64_t run_seed);

}  // namespace pride
