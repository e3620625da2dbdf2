// What the prover needs from the operating system.
#pragma once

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

// Starts a detached thread with a guarded stack for the deepest terms.
void start_with_large_stack(std::function<void()> task);

}  // namespace pride
