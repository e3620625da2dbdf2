// What the agents that search for a refutation have in common: they take in the problem as their
// strategy says, in slices, and end if one operation blows up.
#pragma once

#include <optional>

#include "agents/intake/intake.hpp"
#include "blackboard/agent.hpp"
#include "guidance/lessons.hpp"

namespace pride {

class SearchAgent : public Agent {
 public:
  SearchAgent(Blackboard& blackboard, AgentId id, const Strategy& strategy, std::uint64_t run_seed)
      : blackboard_(blackboard),
        id_(id),
        strategy_(strategy),
        workshop_(blackboard.signature, blackboard.inventor, id, blackboard.verdict.stop_flag()),
        run_seed_(run_seed) {}

  State step(Work budget) final;
  double promise() const override;

 protected:
  virtual void begin(Start start, std::uint64_t seed) = 0;
  // Works until the meter reads `end`.
  virtual State search(Work end) = 0;

  void allow_next_operation();
  // `choice` is what the notebook is about.
  State announce(const Step* refutation, Guide::Choice choice);
  // Of the proved subgoals: the next one, in this workshop, or null.
  const Step* next_theorem();
  bool has_new_theorems() const { return theorems_ < blackboard_.subgoals.lemmas().size(); }

  Blackboard& blackboard_;
  AgentId id_;
  Strategy strategy_;
  Workshop workshop_;
  StoredSteps stored_;
  std::unique_ptr<Notebook> notebook_ =
      blackboard_.lessons == nullptr ? nullptr : std::make_unique<Notebook>();

 private:
  bool prepare(Work end);

  std::uint64_t run_seed_;
  std::optional<Intake> intake_;
  std::size_t theorems_ = 0;
  bool has_begun_ = false;
};

}  // namespace pride
