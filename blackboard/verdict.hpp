// How a run ends. The first to say so decides, and that stops every agent.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>

#include "core/proof/step.hpp"

namespace pride {

struct Model;

struct Outcome {
  enum class Kind : std::uint8_t {
    kRefuted,
    kSatisfiable,
    kExhausted,
    kOutOfTime,
    kOutOfWork,
    kOutOfMemory
  };

  Kind kind;
  std::optional<AgentId> winner = std::nullopt;
  const Step* refutation = nullptr;              // in the clause store
  std::shared_ptr<const Model> model = nullptr;  // checked against the problem
};

class Verdict {
 public:
  // From now on a refutation counts only if `accepts` it, which runs on the thread that settles.
  // Call before any agent starts.
  void examine_refutations(std::function<bool(const Outcome&)> accepts) {
    accepts_ = std::move(accepts);
  }

  // From now on, satisfiability without a model is only fallen back on, as long as an agent is
  // still seeking one. Call before any agent starts.
  void prefer_models() { prefers_models_ = true; }
  void add_model_seeker();
  void lose_model_seeker();
  // Whether the answer is known, and only its model is missing.
  bool awaits_model() const;

  // Whether this was the first that counts.
  bool settle(const Outcome& outcome);
  // Settles nothing yet, but takes the place of any outcome that is no answer.
  void fall_back_on(const Outcome& answer);
  std::optional<Outcome> outcome() const;

  bool is_settled() const { return stop_.load(std::memory_order_relaxed); }
  // For meters.
  const std::atomic<bool>* stop_flag() const { return &stop_; }

 private:
  std::function<bool(const Outcome&)> accepts_;
  mutable std::mutex mutex_;
  std::optional<Outcome> outcome_;
  std::optional<Outcome> fallback_;
  bool prefers_models_ = false;
  bool awaits_model_ = false;
  int model_seekers_ = 0;
  std::atomic<bool> stop_ = false;
};

}  // namespace pride
