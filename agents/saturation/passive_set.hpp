// The clauses that wait for their turn, each in all of the strategy's queues.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "agents/saturation/candidate.hpp"

namespace pride {

class PassiveSet {
 public:
  PassiveSet(const Strategy& strategy, Meter& meter);

  void push(const Candidate& candidate, const Priorities& priorities);
  // Skips orphans.
  std::optional<Candidate> pop();

  // Whether it has dropped clauses that were too far back in every queue ever to get a turn.
  bool has_dropped_clauses() const { return has_dropped_clauses_; }
  std::size_t bytes() const;

 private:
  struct Queue {
    std::size_t kind;
    int turns;
    int credit = 0;
    std::vector<std::uint64_t> heap = {};  // priority, and then position in candidates_
  };

  Queue& next_queue();
  void compact();

  Meter& meter_;
  std::vector<Candidate> candidates_;
  std::vector<bool> taken_;
  std::vector<Queue> queues_;
  int turns_in_round_ = 0;
  std::size_t waiting_ = 0;
  std::size_t popped_ = 0;
  std::size_t next_compaction_;
  bool has_dropped_clauses_ = false;
};

}  // namespace pride
