// The scheduler's slices in Chrome's trace format. They are written as they come, so that little is
// left to do at a limit. Any thread may call.
#pragma once

#include <mutex>
#include <string>

#include "blackboard/scheduler.hpp"
#include "engine/limits/output.hpp"

namespace pride {

class Trace {
 public:
  Trace(Clock::time_point origin, const Patience& patience)
      : origin_(origin), patience_(patience) {}

  std::error_code open(const std::string& path);
  // These do nothing unless it is open.
  void record(const Slice& slice);
  // Gives the first error in writing.
  std::error_code close();

 private:
  Clock::time_point origin_;
  const Patience& patience_;
  std::mutex mutex_;
  int file_ = -1;
  std::string unwritten_;
  std::error_code error_;
};

}  // namespace pride
