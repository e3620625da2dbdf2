#include "blackboard/verdict.hpp"

namespace pride {

bool Verdict::settle(const Outcome& outcome) {
  if (outcome.refutation != nullptr && accepts_ && !accepts_(outcome)) return false;
  const std::scoped_lock lock(mutex_);
  if (outcome_) return false;
  outcome_ = outcome.winner ? outcome : fallback_.value_or(outcome);
  stop_.store(true, std::memory_order_relaxed);
  return true;
}

void Verdict::fall_back_on(const Outcome& answer) {
  const std::scoped_lock lock(mutex_);
  fallback_ = answer;
}

std::optional<Outcome> Verdict::outcome() const {
  const std::scoped_lock lock(mutex_);
  return outcome_;
}

}  // namespace pride
