// Takes the clauses whose constraints were too hard for the agent that derived them, and sends back
// the instances that solve them. A job gets one round of deeper search at a time and then queues
// again, so no endless enumeration holds up the others.
#pragma once

#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"

namespace pride {

std::unique_ptr<Agent> make_unification_agent(Blackboard& blackboard, AgentId id);

}  // namespace pride
