// Starts one search after another, each with a strategy that is drawn anew. Most problems that fall
// at all fall soon to some strategy, so in a long run a new idea is worth more than more of an old
// one.
#pragma once

#include <memory>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"
#include "strategies/repertoire.hpp"

namespace pride {

// There are so many `siblings` of its kind in all.
std::unique_ptr<Agent> make_fresh_agent(Blackboard& blackboard, AgentId id, Repertoire repertoire,
                                        std::uint64_t run_seed, int siblings);

}  // namespace pride
