// What the thread that works shares with the watchdog: the limits, what has been used of them, and
// the search that is going on. Any thread may call.
#pragma once

#include <atomic>
#include <limits>
#include <mutex>
#include <optional>
#include <vector>

#include "agents/external/provers.hpp"
#include "blackboard/scheduler.hpp"
#include "engine/limits/gauge.hpp"
#include "engine/limits/huge_pages.hpp"
#include "engine/limits/output.hpp"

namespace pride {

struct RunLimits {
  double seconds = 60;
  double cpu_seconds = std::numeric_limits<double>::infinity();
  Limits search;
};

struct Interruption {
  enum class Kind : std::uint8_t { kTime, kMemory, kStack };

  Kind kind;
  const char* cause;  // the limit or the signal
};

struct AgentRow {
  AgentReport report;
  Activity activity;
};

class Run {
 public:
  explicit Run(const RunLimits& limits) : limits(limits) {}

  // Cancels all work, now and later.
  void interrupt(const Interruption& interruption);
  std::optional<Interruption> interruption() const;
  // For meters outside a search.
  const std::atomic<bool>* stop_flag() const { return &stop_; }

  // A run has one search at a time.
  void enter_search(Verdict& verdict, const Scheduler& scheduler);
  void leave_search();
  // Says that the time of the current search is up. The run goes on.
  void end_search();
  // Those of the current search, or else of the last.
  std::vector<AgentRow> agents() const;

  const RunLimits limits;
  HugePages huge_pages{limits.search};
  ExternalProvers provers;
  Gauge gauge{provers.roster};
  Patience patience;

 private:
  void stop_search();

  mutable std::mutex mutex_;
  std::atomic<bool> stop_ = false;
  std::optional<Interruption> interruption_;
  Verdict* verdict_ = nullptr;
  const Scheduler* scheduler_ = nullptr;
  std::vector<AgentRow> last_agents_;
};

}  // namespace pride
