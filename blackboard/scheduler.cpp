#include "blackboard/scheduler.hpp"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>
#endif

namespace pride {
namespace {

constexpr Work kShortestSlice = 150'000;
constexpr Work kLongestSlice = 8'000'000;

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

struct Scheduler::Tasks {
  tbb::task_group group;
};

double Scheduler::bid_of(const Seat& seat) const {
  const double weight = limits_.schedule == Schedule::kBidding ? seat.share * seat.promise : 1;
  return weight / static_cast<double>(seat.report.statistics.work + kShortestSlice);
}

void Scheduler::add(std::string name, double share, std::function<std::unique_ptr<Agent>()> make) {
  seats_.push_back({{std::move(name), {}}, share, std::move(make)});
}

void Scheduler::run() {
  const tbb::global_control stacks(tbb::global_control::thread_stack_size, TermBank::kStackBytes);
  const tbb::global_control threads(tbb::global_control::max_allowed_parallelism, limits_.cores);
  tbb::task_arena(limits_.cores).execute([&] {
    Tasks tasks;
    fill_cores(tasks);
    tasks.group.wait();
  });
  const std::scoped_lock lock(mutex_);
  verdict_.settle({was_short_of_memory_ ? Outcome::Kind::kOutOfMemory : Outcome::Kind::kExhausted});
  for (const Seat& seat : seats_) {
    if (seat.agent != nullptr) seat.agent->dismiss();
  }
}

void Scheduler::fill_cores(Tasks& tasks) {
  const std::scoped_lock lock(mutex_);
  if (work_ >= limits_.work) verdict_.settle({Outcome::Kind::kOutOfWork});
  // A slice that is already queued ends at the first poll of its meter.
  if (verdict_.is_settled()) return;
  while (running_ < limits_.cores) {
    Seat* seat = highest_bidder();
    if (seat == nullptr) return;
    seat->is_running = true;
    ++running_;
    const Work budget =
        std::min(std::clamp(seat->report.statistics.work / 3, kShortestSlice, kLongestSlice),
                 limits_.work - work_);
    tbb::task_handle slice = tasks.group.defer([this, &tasks, seat, budget] {
      note_takeover();
      run_slice(*seat, budget);
      while (retire_under_pressure() != nullptr) {
      }
      fill_cores(tasks);
    });
    note_handover();
    tasks.group.run(std::move(slice));
  }
}

Scheduler::Seat* Scheduler::highest_bidder() {
  Seat* best = nullptr;
  for (Seat& seat : seats_) {
    if (seat.is_running || seat.state == Agent::State::kFinished ||
        (best != nullptr && bid_of(seat) <= bid_of(*best)))
      continue;
    if (seat.state == Agent::State::kWorking || seat.agent->has_news()) best = &seat;
  }
  return best;
}

void Scheduler::run_slice(Seat& seat, Work budget) {
  Agent::State state = Agent::State::kFinished;
  bool ran_out_of_memory = false;
  try {
    if (seat.agent == nullptr) seat.agent = seat.make();
    state = seat.agent->step(budget);
  } catch (const Cancelled&) {
    state = Agent::State::kWorking;
  } catch (const std::bad_alloc&) {
    ran_out_of_memory = true;
  }
  const bool was_made = seat.agent != nullptr;
  const AgentStatistics statistics = was_made ? seat.agent->statistics() : AgentStatistics();
  const double promise = was_made ? seat.agent->promise() : 1;
  const std::size_t bytes = was_made ? seat.agent->bytes() : 0;
  // At the end of the run, nobody waits for memory to be freed.
  if (state == Agent::State::kFinished && !verdict_.is_settled()) seat.agent.reset();

  const std::scoped_lock lock(mutex_);
  work_ += statistics.work - seat.report.statistics.work;
  was_short_of_memory_ |= ran_out_of_memory;
  seat.report.statistics = statistics;
  seat.promise = promise;
  seat.bytes = seat.agent == nullptr ? 0 : bytes;
  seat.state = state;
  seat.is_running = false;
  --running_;
}

// The agent that holds most memory for its bid goes. The caller frees it, outside the lock.
std::unique_ptr<Agent> Scheduler::retire_under_pressure() {
  std::size_t bytes = shared_bytes_();
  const std::scoped_lock lock(mutex_);
  Seat* worst = nullptr;
  const auto burden = [](const Seat& seat) {
    return static_cast<double>(seat.bytes) / (seat.share * seat.promise);
  };
  for (Seat& seat : seats_) {
    bytes += seat.bytes;
    if (!seat.is_running && seat.bytes > 0 && (worst == nullptr || burden(seat) > burden(*worst)))
      worst = &seat;
  }
  if (bytes <= limits_.bytes || worst == nullptr || verdict_.is_settled()) return nullptr;
  was_short_of_memory_ = true;
  worst->state = Agent::State::kFinished;
  worst->bytes = 0;
  return std::move(worst->agent);
}

std::vector<AgentReport> Scheduler::reports() const {
  const std::scoped_lock lock(mutex_);
  std::vector<AgentReport> reports;
  reports.reserve(seats_.size());
  for (const Seat& seat : seats_) reports.push_back(seat.report);
  return reports;
}

}  // namespace pride
