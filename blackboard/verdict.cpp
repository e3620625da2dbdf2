#include "blackboard/verdict.hpp"

#include <utility>

namespace pride {

bool Verdict::settle(const Outcome& outcome) {
  if (outcome.refutation != nullptr && accepts_ && !accepts_(outcome)) return false;
  const std::scoped_lock lock(mutex_);
  if (outcome_) return false;
  if (outcome.kind == Outcome::Kind::kSatisfiable && outcome.model == nullptr && prefers_models_ &&
      model_seekers_ > 0) {
    if (!std::exchange(awaits_model_, true)) fallback_ = outcome;
    return false;
  }
  outcome_ = outcome.winner ? outcome : fallback_.value_or(outcome);
  stop_.store(true, std::memory_order_relaxed);
  return true;
}

void Verdict::add_model_seeker() {
  const std::scoped_lock lock(mutex_);
  ++model_seekers_;
}

void Verdict::lose_model_seeker() {
  const std::scoped_lock lock(mutex_);
  if (--model_seekers_ > 0 || !awaits_model_ || outcome_) return;
  outcome_ = fallback_;
  stop_.store(true, std::memory_order_relaxed);
}

bool Verdict::awaits_model() const {
  const std::scoped_lock lock(mutex_);
  return awaits_model_;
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
