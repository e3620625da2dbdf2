#include "cli/watchdog.hpp"

#include <algorithm>

#include "cli/machine.hpp"
#include "cli/progress.hpp"
#include "cli/signals.hpp"

namespace pride {
namespace {

using std::chrono::milliseconds;

constexpr Seconds kShortestNap = milliseconds(1);
constexpr Seconds kTimeBetweenDrawings = milliseconds(200);
// Of huge pages. Heaps come fastest at the start, when each thread makes its first.
constexpr Seconds kFirstRenewal = milliseconds(2);
constexpr Seconds kLongestBetweenRenewals = milliseconds(25);
// For the run to report for itself, as it may have an answer, and then for a slow reader.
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
  Watchdog(Run& run, Reporter& reporter) : run_(run), reporter_(reporter) {}

  [[noreturn]] void watch() {
    for (Seconds next_drawing = kTimeBetweenDrawings;;) {
      const Usage usage = run_.gauge.read();
      const Seconds release(static_cast<double>(usage.resident_bytes) / kSlowestRelease);
      const Seconds wall_left = Seconds(run_.request.seconds) - usage.wall - release;
      const Seconds cpu_left = Seconds(run_.request.cpu_seconds) - usage.cpu - release;
      const double bytes_left = bytes_left_to(kMemoryToStop, usage.resident_bytes);
      if (bytes_left < 0) stop("memory limit", Outcome::Kind::kOutOfMemory, Status::kMemoryOut);
      if (wall_left.count() <= 0) time_out("wall-clock limit");
      if (cpu_left.count() <= 0) time_out("CPU limit");
      if (usage.wall >= next_drawing) {
        draw_live_line(run_, usage);
        next_drawing = usage.wall + kTimeBetweenDrawings;
      }
      run_.huge_pages.renew(usage.resident_bytes);
      const Seconds next_chore =
          run_.huge_pages.are_in_use()
              ? std::clamp(usage.wall / 2, kFirstRenewal, kLongestBetweenRenewals)
              : next_drawing - usage.wall;
      // No limit can be reached sooner.
      const Seconds nap = std::min({next_chore, wall_left, cpu_left / cores_,
                                    Seconds(bytes_left / kFastestGrowth) / cores_});
      if (const std::optional<Signal> signal = listen(std::max(nap, kShortestNap)))
        time_out(signal->name);
    }
  }

 private:
  double bytes_left_to(double part, std::size_t resident) const {
    return part * static_cast<double>(run_.request.limits.bytes) - static_cast<double>(resident);
  }

  std::optional<Signal> listen(Seconds time) {
    const std::optional<Signal> signal = wait_for_signal(time);
    if (!signal || !signal->is_stack_overflow) return signal;
    run_.interruption = signal->name;
    finish(Status::kResourceOut, "a term is too deep for the stack");
  }

  [[noreturn]] void time_out(const char* cause) {
    stop(cause, Outcome::Kind::kOutOfTime, Status::kTimeout);
  }

  [[noreturn]] void stop(const char* cause, Outcome::Kind kind, Status status) {
    run_.interruption = cause;
    run_.verdict.settle({kind});
    const auto end = Clock::now() + kGrace;
    while (Clock::now() < end && bytes_left_to(kMemoryToExit, run_.gauge.resident_bytes()) > 0)
      listen(kShortestNap);
    finish(status);
  }

  [[noreturn]] void finish(Status status, std::string_view complaint = {}) {
    run_.patience.end_in(kTimeForReader);
    reporter_.finish(status, {}, complaint);
  }

  Run& run_;
  Reporter& reporter_;
  int cores_ = available_cores();
};

}  // namespace

void watch(Run& run, Reporter& reporter) { Watchdog(run, reporter).watch(); }

}  // namespace pride
