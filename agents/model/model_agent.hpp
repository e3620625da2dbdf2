// Looks for a model, and announces it once the checker's evaluator agrees.
#pragma once

#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"

namespace pride {

// The verdict must have been told to expect it.
std::unique_ptr<Agent> make_model_agent(Blackboard& blackboard, AgentId id);

}  // namespace pride
