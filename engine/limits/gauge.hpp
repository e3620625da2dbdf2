// What a run has taken from the machine, its external provers included. Any thread may ask.
#pragma once

#include <cstddef>

#include "agents/external/roster.hpp"
#include "blackboard/scheduler.hpp"

namespace pride {

struct Usage {
  Seconds wall;
  Seconds cpu;
  std::size_t resident_bytes;
};

class Gauge {
 public:
  explicit Gauge(Roster& provers);
  Gauge(const Gauge&) = delete;
  Gauge& operator=(const Gauge&) = delete;
  ~Gauge();

  Clock::time_point start() const { return start_; }
  Usage read() const;
  // Takes a microsecond or two, since the provers' part is that of the last read().
  std::size_t resident_bytes() const;

 private:
  Roster& provers_;
  Clock::time_point start_ = Clock::now();
  int page_counts_;  // a descriptor
};

// Of this process alone.
std::size_t peak_resident_bytes();

}  // namespace pride
