// Tells the network for agents about a problem, a strategy and how its search is going.
#pragma once

#include "guidance/guide.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

class AgentAppraiser {
 public:
  using Description = Inputs<Guide::kInputs[Guide::kAgent]>;

  AgentAppraiser(const Statements& statements, const Features& features);

  // Lacks the progress.
  Description describe(const Member& member) const;
  // Has only ratios: the amounts would tell the network what share the agent had in training.
  static Description with_progress(Description description, Work work, std::uint64_t generated,
                                   std::uint64_t processed);

 private:
  Description problem_;
};

}  // namespace pride
