#include "agents/team.hpp"

#include "agents/saturation/saturation_agent.hpp"
#include "agents/unification/unification_agent.hpp"

namespace pride {

void enlist(const Portfolio& portfolio, std::uint64_t seed, Blackboard& blackboard,
            Scheduler& scheduler) {
  const Features features = features_of(blackboard.statements);
  AgentId next = 0;
  for (const Member& member : portfolio.members) {
    if (!member.suits(features)) continue;
    scheduler.add(member.name, member.share, [&member, &blackboard, seed, id = next++] {
      return member.kind == AgentKind::kUnification
                 ? make_unification_agent(blackboard, id)
                 : make_saturation_agent(blackboard, id, member.strategy, seed);
    });
  }
}

}  // namespace pride
