// What the prover needs from the operating system.
#pragma once

#include <cstddef>
#include <functional>

namespace pride {

// Those of the affinity mask, or fewer if the cgroup's quota says so.
int available_cores();

// Starts a detached thread with a stack for the deepest terms.
void start_with_large_stack(std::function<void()> task);

}  // namespace pride
