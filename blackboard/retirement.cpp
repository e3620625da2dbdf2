// Keeps a run below its memory limit by retiring agents. The threads that run slices measure and
// free, in the middle of a slice too. So those that would take more memory wait while it is freed.
#include <malloc.h>

#include <algorithm>
#include <thread>

#include "blackboard/scheduler.hpp"

namespace pride {
namespace {

// Parts of the limit. What lies above the allowance is for tables that double at once, and the
// margin keeps retirements apart.
constexpr double kAllowance = 0.9;
constexpr double kMargin = 0.05;

// For an agent that is to retire, which may need a lock of the thread that pauses.
constexpr std::chrono::milliseconds kPause{5};

bool has_work(Activity activity) {
  return activity == Activity::kRunning || activity == Activity::kReady;
}

}  // namespace

void Scheduler::check_memory(const Seat& own) {
  const bool has_room = own.must_retire || !exceeds_allowance(resident_bytes_(), 0) || make_room();
  if (own.must_retire) throw std::bad_alloc();
  if (!has_room) std::this_thread::sleep_for(kPause);
}

// The last agent with work to do may have all the memory.
bool Scheduler::exceeds_allowance(std::size_t resident, double margin) const {
  const double part = static_cast<double>(resident) / static_cast<double>(limits_.bytes) + margin;
  if (part <= kAllowance) return false;
  const std::scoped_lock lock(mutex_);
  const auto needs_room = [](Activity activity) {
    return has_work(activity) || activity == Activity::kUnstarted;
  };
  return part > 1 || std::ranges::count_if(seats_, needs_room, &Seat::activity) > 1;
}

// False while a running agent has yet to go.
bool Scheduler::make_room() {
  const std::scoped_lock turn(retiring_);
  {
    const auto is_leaving = [](const Seat& seat) {
      return seat.must_retire && seat.activity == Activity::kRunning;
    };
    const std::scoped_lock lock(mutex_);
    if (std::ranges::any_of(seats_, is_leaving)) return false;
  }
  if (!exceeds_allowance(resident_bytes_(), 0)) return true;
  malloc_trim(0);
  while (!verdict_.is_settled()) {
    const std::size_t resident = resident_bytes_();
    if (!exceeds_allowance(resident, kMargin)) break;
    if (!retire_heaviest(resident)) return false;
  }
  return true;
}

// Picks the agent that holds most for its bid, and tells whether it is gone. One that is running
// has to go by itself. It cannot be asked for its size, so all growth during its slice counts.
bool Scheduler::retire_heaviest(std::size_t resident) {
  const auto burden = [&](const Seat& seat) {
    if (!has_work(seat.activity) && seat.activity != Activity::kWaiting) return -1.0;
    const std::size_t before =
        seat.activity == Activity::kRunning ? seat.resident_before.load() : resident;
    const std::size_t growth = resident - std::min(before, resident);
    return static_cast<double>(seat.bytes + growth) / (seat.share * seat.promise);
  };
  const Clock::time_point start = Clock::now();
  std::unique_lock lock(mutex_);
  Seat& heaviest = *std::ranges::max_element(seats_, {}, burden);
  heaviest.must_retire = true;
  if (heaviest.activity == Activity::kRunning) return false;
  const Activity before = std::exchange(heaviest.activity, Activity::kRetired);
  std::unique_ptr<Agent> agent = std::move(heaviest.agent);
  lock.unlock();
  free_for_good(std::move(agent));
  announce(heaviest, start, 0, before, Activity::kRetired);
  return true;
}

// Left to itself, malloc keeps what is freed, and trimming misses the top of a thread's heap.
void Scheduler::free_for_good(std::unique_ptr<Agent> agent) {
  constexpr int kSpareBytes = 1 << 17;
  mallopt(M_TRIM_THRESHOLD, kSpareBytes);
  agent.reset();
  malloc_trim(0);
}

}  // namespace pride
