// What the prover needs from the operating system.
#pragma once

#include <pthread.h>

#include <cstddef>
#include <functional>

namespace pride {

// Those of the affinity mask, or fewer if the cgroup's quota says so.
int available_cores();

// How many threads with large stacks leave half of the address space free, under `ulimit -v` or
// `-d`. At least 1.
int affordable_threads();

// The machine's memory, or less if the cgroup says so.
std::size_t available_bytes();

// A thread with a guarded stack for the deepest terms. Join it, or end the process.
class DeepThread {
 public:
  // Throws std::system_error.
  explicit DeepThread(std::function<void()> task);

  void join() const { pthread_join(thread_, nullptr); }

 private:
  pthread_t thread_{};
};

}  // namespace pride
