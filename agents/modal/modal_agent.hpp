// Decides propositional modal logic, as it looks once it is embedded.
#pragma once

#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"

namespace pride {

// Whether the symbols of the problem leave the agent a chance. Costs next to nothing.
bool may_be_modal(const Blackboard& blackboard);

// It counts as a seeker of models, and tells the verdict when it has ended.
std::unique_ptr<Agent> make_modal_agent(Blackboard& blackboard, AgentId id);

}  // namespace pride
