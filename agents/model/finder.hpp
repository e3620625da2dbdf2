// Finds a finite model of a problem's statements, a little at a time, by trying larger and larger
// domains. docs/models.md has the method.
#pragma once

#include "agents/model/attempt.hpp"

namespace pride::model {

class Finder {
 public:
  enum class State : std::uint8_t { kSearching, kFound, kGaveUp };

  Finder(const Statements& statements, TermBank& bank)
      : meter_(bank.meter()), problem_(statements, bank) {}

  // Sets the meter's allowance as it sees fit.
  State advance();
  // After kFound.
  Model model() { return problem_.restore(attempt_->model()); }

  std::uint64_t attempts() const { return attempts_; }
  std::uint64_t candidates() const { return candidates_ + (attempt_ ? attempt_->candidates() : 0); }
  std::size_t bytes() const;

 private:
  State translate();
  State start_attempt();
  State continue_attempt();
  void end_attempt();

  Meter& meter_;
  Translation problem_;
  std::optional<SizeQueue> sizes_;
  std::optional<Attempt> attempt_;
  std::uint64_t attempts_ = 0;
  std::uint64_t candidates_ = 0;
};

}  // namespace pride::model
