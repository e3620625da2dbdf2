// The agents that invent what a proof lacks. They meet at the blackboard's subgoals.
#pragma once

#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"
#include "strategies/repertoire.hpp"

namespace pride {

// Proves the goal by induction, or with `subgoals` the conjectures of others.
std::unique_ptr<Agent> make_induction_agent(Blackboard& blackboard, AgentId id,
                                            const Strategy& strategy);

// Conjectures the laws of the goal's functions, and properties of the problem's sets.
std::unique_ptr<Agent> make_exploration_agent(Blackboard& blackboard, AgentId id);

// Looks for values against the goal, and against conjectures.
std::unique_ptr<Agent> make_evaluation_agent(Blackboard& blackboard, AgentId id);

// A saturation or an instantiation agent, as the member says.
std::unique_ptr<Agent> make_search_agent(Blackboard& blackboard, AgentId id, const Member& member,
                                         std::uint64_t run_seed);

// Runs such an agent on one conjecture after another.
std::unique_ptr<Agent> make_subgoal_agent(Blackboard& blackboard, AgentId id, const Member& member,
                                          Repertoire repertoire, std::uint64_t run_seed);

}  // namespace pride
