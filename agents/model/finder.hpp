// Finds a finite model of a problem's statements, a little at a time, by trying larger and larger
// domains. docs/models.md has the method.
#pragma once

#include "agents/model/attempt.hpp"
#include "agents/model/exact_statements.hpp"
#include "agents/model/seeker.hpp"

namespace pride::model {

class Finder final : public Seeker {
 public:
  Finder(Blackboard& blackboard, TermBank& bank)
      : blackboard_(blackboard), bank_(bank), meter_(bank.meter()) {}

  State advance() override;
  Model model() override { return problem_->restore(attempt_->model()); }

  std::uint64_t attempts() const override { return attempts_; }
  std::uint64_t candidates() const override {
    return candidates_ + (attempt_ ? attempt_->candidates() : 0);
  }
  std::size_t bytes() const override;

 private:
  void start();
  State translate();
  State start_attempt();
  State continue_attempt();
  void end_attempt();

  Blackboard& blackboard_;
  TermBank& bank_;
  Meter& meter_;
  std::optional<ExactStatements> exact_;
  std::optional<Translation> problem_;
  std::optional<SizeQueue> sizes_;
  std::optional<Attempt> attempt_;
  std::uint64_t attempts_ = 0;
  std::uint64_t candidates_ = 0;
};

}  // namespace pride::model
