// Counts work in units that do not depend on the machine. Every long operation ticks a meter, so
// this is also where cancellation reaches it.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <limits>

namespace pride {

using Work = std::uint64_t;
inline constexpr Work kUnlimitedWork = std::numeric_limits<Work>::max();

// The run is over.
struct Cancelled : std::exception {
  const char* what() const noexcept override { return "cancelled"; }
};

// One operation took more work, or built a larger term, than it may.
struct Overrun : std::exception {
  const char* what() const noexcept override { return "a term grew beyond the size limit"; }
};

class Meter {
 public:
  explicit Meter(const std::atomic<bool>* stop = nullptr) : stop_(stop) {}

  void tick(Work units = 1) {
    work_ += units;
    if (work_ >= next_poll_) poll();
  }
  Work work() const { return work_; }

  // Ticking throws Overrun once `units` more have been spent.
  void allow(Work units) {
    ceiling_ = units > kUnlimitedWork - work_ ? kUnlimitedWork : work_ + units;
  }

 private:
  void poll();

  const std::atomic<bool>* stop_;
  Work work_ = 0;
  Work next_poll_ = 0;
  Work ceiling_ = kUnlimitedWork;
};

}  // namespace pride
