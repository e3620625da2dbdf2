// Runs one strategy's search in slices, and connects it to the blackboard.
#pragma once

#include <cstdint>
#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"
#include "strategies/strategy.hpp"

namespace pride {

std::unique_ptr<Agent> make_saturation_agent(Blackboard& blackboard, AgentId id,
                                             const Strategy& strategy, std::uint64_t run_seed);

}  // namespace pride
