#include "engine/limits/run.hpp"

#include <utility>

namespace pride {

void Run::interrupt(const Interruption& interruption) {
  const std::scoped_lock lock(mutex_);
  interruption_ = interruption;
  // The watchdog reports this one at once.
  if (interruption.kind == Interruption::Kind::kStack) return;
  stop_ = true;
  stop_search();
}

std::optional<Interruption> Run::interruption() const {
  const std::scoped_lock lock(mutex_);
  return interruption_;
}

void Run::enter_search(Verdict& verdict, const Scheduler& scheduler) {
  const std::scoped_lock lock(mutex_);
  verdict_ = &verdict;
  scheduler_ = &scheduler;
  stop_search();
}

void Run::leave_search() {
  std::vector<AgentRow> rows = agents();
  const std::scoped_lock lock(mutex_);
  last_agents_ = std::move(rows);
  verdict_ = nullptr;
  scheduler_ = nullptr;
}

void Run::end_search() {
  const std::scoped_lock lock(mutex_);
  if (verdict_ != nullptr) verdict_->settle({Outcome::Kind::kOutOfTime});
}

std::vector<AgentRow> Run::agents() const {
  const std::scoped_lock lock(mutex_);
  if (scheduler_ == nullptr) return last_agents_;
  // In this order, since agents may still be joining.
  const std::vector<Activity> activities = scheduler_->activities();
  std::vector<AgentReport> reports = scheduler_->reports();
  std::vector<AgentRow> rows;
  for (std::size_t i = 0; i < activities.size(); ++i)
    rows.push_back({std::move(reports[i]), activities[i]});
  return rows;
}

void Run::stop_search() {
  if (!interruption_ || verdict_ == nullptr) return;
  const bool is_full = interruption_->kind == Interruption::Kind::kMemory;
  verdict_->settle({is_full ? Outcome::Kind::kOutOfMemory : Outcome::Kind::kOutOfTime});
}

}  // namespace pride
