#include "blackboard/scheduler.hpp"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <cmath>

#include "blackboard/stack_guard.hpp"
#include "core/base/checkpoint.hpp"

#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>
#endif

namespace pride {
namespace {

constexpr Work kLongestSlice = 8'000'000;
// The rest stays with its owner, in case the forecasts are wrong.
constexpr double kPooledPart = 0.8;

// ThreadSanitizer cannot see into libtbb, so it is told that a task starts after it was handed
// over.
#ifdef __SANITIZE_THREAD__
char handover;
void note_handover() { __tsan_release(&handover); }
void note_takeover() { __tsan_acquire(&handover); }
#else
void note_handover() {}
void note_takeover() {}
#endif

}  // namespace

std::string_view name_of(Activity activity) {
  constexpr std::array kNames{"unstarted", "running", "ready", "waiting", "finished", "retired"};
  return kNames[static_cast<std::size_t>(activity)];
}

struct Scheduler::Tasks {
  tbb::task_group group;
};

double Scheduler::pooled_share_per_odds() const {
  double shares = 0;
  double odds = 0;
  for (const Seat& seat : seats_) {
    if (!seat.forecast || seat.activity > Activity::kReady) continue;
    shares += seat.share;
    odds += seat.odds;
  }
  return odds > 0 ? shares / odds : 0;
}

double Scheduler::bid_of(const Seat& seat, double share_per_odds) const {
  const double share =
      seat.forecast ? std::lerp(seat.share, seat.odds * share_per_odds, kPooledPart) : seat.share;
  const double weight = limits_.schedule == Schedule::kBidding ? share * seat.promise : 1;
  return weight / static_cast<double>(seat.report.statistics.work + shortest_slice_);
}

void Scheduler::add(std::string name, double share, std::function<std::unique_ptr<Agent>()> make,
                    Forecast forecast) {
  const double odds = forecast ? forecast({}) : 0;
  const std::scoped_lock lock(mutex_);
  seats_.emplace_back(AgentReport{std::move(name), {}}, share, std::move(make), std::move(forecast),
                      odds);
}

void Scheduler::run() {
  if (opening_ > 0 && !seats_.empty()) run_opening();
  if (!verdict_.is_settled()) run_tasks();
  const bool was_short = std::ranges::count(activities(), Activity::kRetired) > 0;
  verdict_.settle({was_short ? Outcome::Kind::kOutOfMemory : Outcome::Kind::kExhausted});
  for (const Seat& seat : seats_) {
    if (seat.agent != nullptr) seat.agent->dismiss();
  }
}

void Scheduler::run_opening() {
  {
    const std::scoped_lock lock(mutex_);
    seats_[0].activity = Activity::kRunning;
    ++running_;
  }
  run_slice(seats_[0], std::min(opening_, limits_.work), Activity::kUnstarted);
}

void Scheduler::run_tasks() {
  const tbb::global_control stacks(tbb::global_control::thread_stack_size, TermBank::kStackBytes);
  const tbb::global_control threads(tbb::global_control::max_allowed_parallelism, limits_.cores);
  tbb::task_arena(limits_.cores).execute([&] {
    Tasks tasks;
    fill_cores(tasks);
    tasks.group.wait();
  });
}

void Scheduler::fill_cores(Tasks& tasks) {
  const std::scoped_lock lock(mutex_);
  if (work_ >= limits_.work) verdict_.settle({Outcome::Kind::kOutOfWork});
  // A slice that is already queued ends at the first poll of its meter.
  if (verdict_.is_settled()) return;
  while (running_ < limits_.cores) {
    Seat* seat = highest_bidder();
    if (seat == nullptr) return;
    const Activity before = std::exchange(seat->activity, Activity::kRunning);
    seat->resident_before = ~std::size_t{0};
    ++running_;
    const Work budget = std::min(
        std::max(std::min(seat->report.statistics.work / 3, kLongestSlice), shortest_slice_),
        limits_.work - work_);
    tbb::task_handle slice = tasks.group.defer([this, &tasks, seat, budget, before] {
      note_takeover();
      guard_stack();
      run_slice(*seat, budget, before);
      fill_cores(tasks);
    });
    note_handover();
    tasks.group.run(std::move(slice));
  }
}

Scheduler::Seat* Scheduler::highest_bidder() {
  Seat* best = nullptr;
  const double rate = pooled_share_per_odds();
  for (Seat& seat : seats_) {
    if (best != nullptr && bid_of(seat, rate) <= bid_of(*best, rate)) continue;
    if (seat.activity == Activity::kUnstarted || seat.activity == Activity::kReady ||
        (seat.activity == Activity::kWaiting && seat.agent->has_news()))
      best = &seat;
  }
  return best;
}

void Scheduler::run_slice(Seat& seat, Work budget, Activity before) {
  const Clock::time_point start = Clock::now();
  const Agent::State state = step(seat, budget);
  const bool was_made = seat.agent != nullptr;
  const AgentStatistics statistics = was_made ? seat.agent->statistics() : AgentStatistics();
  const double promise = was_made ? seat.agent->promise() : 1;
  const std::size_t bytes = was_made ? seat.agent->bytes() : 0;
  const double odds =
      seat.forecast && !verdict_.is_settled() ? seat.forecast(statistics) : seat.odds;
  const Work work = statistics.work - seat.report.statistics.work;
  {
    const std::scoped_lock lock(mutex_);
    work_ += work;
    seat.report.statistics = statistics;
    seat.promise = promise;
    seat.odds = odds;
    seat.bytes = bytes;
  }
  announce(seat, start, work, before, end_slice(seat, state));
}

Agent::State Scheduler::step(Seat& seat, Work budget) {
  seat.resident_before = resident_bytes_();
  try {
    const Checkpoint checkpoint([&] { check_memory(seat); });
    Checkpoint::pass();
    if (seat.agent == nullptr) seat.agent = seat.make();
    return seat.agent->step(budget);
  } catch (const Cancelled&) {
    return Agent::State::kWorking;
  } catch (const std::bad_alloc&) {
    seat.must_retire = true;
    return Agent::State::kFinished;
  }
}

Activity Scheduler::end_slice(Seat& seat, Agent::State state) {
  // At the end of the run, nobody waits for memory to be freed.
  const bool frees = !verdict_.is_settled();
  Activity after = state == Agent::State::kWaiting ? Activity::kWaiting : Activity::kReady;
  if (state == Agent::State::kFinished) after = Activity::kFinished;
  if (after == Activity::kFinished && frees && !seat.must_retire) seat.agent.reset();
  std::unique_lock lock(mutex_);
  if (seat.must_retire) after = Activity::kRetired;
  if (after == Activity::kRetired && frees) {
    lock.unlock();
    const std::scoped_lock turn(retiring_);
    free_for_good(std::move(seat.agent));
    lock.lock();
  }
  --running_;
  return seat.activity = after;
}

void Scheduler::announce(const Seat& seat, Clock::time_point start, Work work, Activity before,
                         Activity after) const {
  if (!observer_) return;
  // Outside the arena, the index is negative.
  const int core = std::max(0, tbb::this_task_arena::current_thread_index());
  observer_({seat.report.name, core, start, Clock::now(), work, before, after,
             seat.report.statistics.subgoals});
}

std::vector<AgentReport> Scheduler::reports() const {
  const std::scoped_lock lock(mutex_);
  std::vector<AgentReport> reports;
  reports.reserve(seats_.size());
  for (const Seat& seat : seats_) reports.push_back(seat.report);
  return reports;
}

std::vector<Activity> Scheduler::activities() const {
  const std::scoped_lock lock(mutex_);
  std::vector<Activity> activities(seats_.size());
  std::ranges::transform(seats_, activities.begin(), &Seat::activity);
  return activities;
}

}  // namespace pride
