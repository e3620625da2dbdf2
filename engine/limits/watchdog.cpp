#include "engine/limits/watchdog.hpp"

#include <algorithm>
#include <memory>

#include "engine/limits/machine.hpp"
#include "engine/limits/signals.hpp"

namespace pride {
namespace {

using std::chrono::milliseconds;

constexpr Seconds kShortestNap = milliseconds(1);
constexpr Seconds kTimeBetweenGlances = milliseconds(200);
// Of huge pages. A trivial run is over before the first, and then heaps come fastest at the start,
// when each thread makes its own.
constexpr Seconds kFirstRenewal = milliseconds(2);
constexpr Seconds kLongestBetweenRenewals = milliseconds(25);
// For the task, and then for a slow reader.
constexpr Seconds kGrace = milliseconds(40);
constexpr milliseconds kTimeForReader{15};

// Parts of the memory limit. The scheduler keeps below 1 by retiring agents.
constexpr double kMemoryToStop = 1.02;
constexpr double kMemoryToExit = 1.04;

// In bytes a second: more than one core can fill, and less than the kernel takes back at exit.
constexpr double kFastestGrowth = 4e9;
constexpr double kSlowestRelease = 1e10;

class Watchdog {
 public:
  Watchdog(Run& run, const std::atomic<bool>& has_ended) : run_(run), has_ended_(has_ended) {}

  // None if the task ends first.
  std::optional<Interruption> watch(const std::function<void(const Usage&)>& glance) {
    for (Seconds next_glance = kTimeBetweenGlances; !has_ended_;) {
      const Usage usage = run_.gauge.read();
      const Seconds release(static_cast<double>(usage.resident_bytes) / kSlowestRelease);
      const Seconds wall_left = Seconds(run_.limits.seconds) - usage.wall - release;
      const Seconds cpu_left = Seconds(run_.limits.cpu_seconds) - usage.cpu - release;
      const double bytes_left = bytes_left_to(kMemoryToStop, usage.resident_bytes);
      if (bytes_left < 0) return Interruption{Kind::kMemory, "memory limit"};
      if (wall_left.count() <= 0) return Interruption{Kind::kTime, "wall-clock limit"};
      if (cpu_left.count() <= 0) return Interruption{Kind::kTime, "CPU limit"};
      if (usage.wall >= next_glance) {
        glance(usage);
        next_glance = usage.wall + kTimeBetweenGlances;
      }
      if (usage.wall >= kFirstRenewal) run_.huge_pages.renew(usage.resident_bytes);
      const Seconds next_chore =
          run_.huge_pages.are_in_use()
              ? std::clamp(usage.wall / 2, kFirstRenewal, kLongestBetweenRenewals)
              : next_glance - usage.wall;
      // No limit can be reached sooner.
      const Seconds nap = std::min({next_chore, wall_left, cpu_left / cores_,
                                    Seconds(bytes_left / kFastestGrowth) / cores_});
      if (const std::optional<Signal> signal = wait_for_signal(std::max(nap, kShortestNap)))
        return Interruption{signal->is_stack_overflow ? Kind::kStack : Kind::kTime, signal->name};
    }
    return std::nullopt;
  }

  // Gives the task a moment to report for itself, as it may have an answer.
  void stop(const Interruption& interruption) {
    run_.interrupt(interruption);
    const auto end = Clock::now() + (interruption.kind == Kind::kStack ? Seconds(0) : kGrace);
    while (!has_ended_ && Clock::now() < end &&
           bytes_left_to(kMemoryToExit, run_.gauge.resident_bytes()) > 0)
      wait_for_signal(kShortestNap);
    run_.patience.end_in(kTimeForReader);
  }

 private:
  using Kind = Interruption::Kind;

  double bytes_left_to(double part, std::size_t resident) const {
    return part * static_cast<double>(run_.limits.search.bytes) - static_cast<double>(resident);
  }

  Run& run_;
  const std::atomic<bool>& has_ended_;
  int cores_ = available_cores();
};

}  // namespace

bool watch_over(Run& run, std::function<void()> task,
                const std::function<void(const Usage&)>& glance) {
  const auto has_ended = std::make_shared<std::atomic<bool>>(false);
  const DeepThread thread([has_ended, task = std::move(task), watching = pthread_self()] {
    task();
    *has_ended = true;
    wake(watching);
  });
  Watchdog watchdog(run, *has_ended);
  if (const std::optional<Interruption> interruption = watchdog.watch(glance))
    watchdog.stop(*interruption);
  if (!*has_ended) return false;
  thread.join();
  return true;
}

}  // namespace pride
