// Where saturation agents leave their processed clauses for external provers. Only the newest
// snapshot is kept, so one that still waits for a busy prover is replaced.
#pragma once

#include <atomic>
#include <mutex>
#include <vector>

#include "core/proof/step.hpp"

namespace pride {

struct SharedClause {
  const Step* step;  // outlives its author, and has no assumptions
  bool in_goal;
};
using Snapshot = std::vector<SharedClause>;

class SnapshotBoard {
 public:
  // Call before any agent starts. While it is closed, agents spend nothing on snapshots.
  void open() { is_open_ = true; }
  bool is_open() const { return is_open_; }

  // Whether an agent that has processed so many clauses is to post the next snapshot. That falls to
  // the first with twice as many as the last one had.
  bool claim_turn(std::size_t processed) {
    std::size_t due = due_.load(std::memory_order_relaxed);
    return processed >= due && due_.compare_exchange_strong(due, 2 * processed);
  }

  void post(Snapshot snapshot) {
    const std::scoped_lock lock(mutex_);
    newest_ = std::move(snapshot);
    ++posted_;
  }

  // A reader's cursor starts at 0.
  bool has_news(std::size_t cursor) const { return cursor < posted_; }
  Snapshot read(std::size_t& cursor) const {
    const std::scoped_lock lock(mutex_);
    cursor = posted_;
    return newest_;
  }

 private:
  bool is_open_ = false;
  std::atomic<std::size_t> due_ = 16;
  mutable std::mutex mutex_;
  Snapshot newest_;
  std::atomic<std::size_t> posted_ = 0;
};

}  // namespace pride
