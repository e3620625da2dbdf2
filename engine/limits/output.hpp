// Writing that cannot hold up the end of a run, whatever the reader does.
#pragma once

#include <atomic>
#include <chrono>
#include <string_view>
#include <system_error>

namespace pride {

// How long writers wait for a reader. At first, for ever.
class Patience {
 public:
  using Clock = std::chrono::steady_clock;

  void end_in(Clock::duration time) { end_ = Clock::now() + time; }
  bool has_ended() const { return Clock::now() >= end_.load(); }

 private:
  std::atomic<Clock::time_point> end_ = Clock::time_point::max();
};

std::error_code write_all(int descriptor, std::string_view text, const Patience& patience);

// Also closes it, since some file systems report a full disk no sooner.
std::error_code write_last(int descriptor, std::string_view text, const Patience& patience);

// Makes a closed pipe and an oversized file errors instead of signals, and keeps the number of a
// closed standard stream from going to another file. Call first.
void prepare_streams();

}  // namespace pride
