// Holds a task to the limits of its run. The watchdog has a thread of its own and needs nothing
// from the others, so the limits hold whatever they are doing.
#pragma once

#include <functional>

#include "engine/limits/run.hpp"

namespace pride {

// Runs `task` on a thread with a stack for the deepest terms, and lets `glance` see the usage five
// times a second. Call on the main thread, after take_over_signals().
//
// False if the run was interrupted and the task has not ended soon after. Its thread is then left
// behind, so report and exit. Throws std::system_error if there can be no such thread.
bool watch_over(Run& run, std::function<void()> task,
                const std::function<void(const Usage&)>& glance);

}  // namespace pride
