// What the agents have in common that read the problem as a program.
#pragma once

#include <optional>

#include "blackboard/agent.hpp"
#include "blackboard/blackboard.hpp"
#include "core/evaluation/tester.hpp"

namespace pride {

class ProgramAgent : public Agent {
 public:
  // After so much work, the agent bids half as much.
  ProgramAgent(Blackboard& blackboard, AgentId id, Work patience)
      : blackboard_(blackboard),
        id_(id),
        workshop_(blackboard.signature, blackboard.inventor, id, blackboard.verdict.stop_flag()),
        patience_(patience) {}

  State step(Work budget) final;
  double promise() const override;
  AgentStatistics statistics() const override;
  std::size_t bytes() const override;

 protected:
  // Works until the meter reads about `end`.
  virtual State work_until(Work end) = 0;

  Blackboard& blackboard_;
  AgentId id_;
  Workshop workshop_;
  std::optional<Program> program_;
  std::optional<evaluation::Tester> tester_;
  // What tests say of the goal.
  evaluation::Opinion outlook_ = evaluation::Opinion::kUntestable;
  AgentStatistics counts_;

 private:
  bool read_program();

  Work patience_;
};

}  // namespace pride
