// Signals that end a run. They are blocked in every thread and fetched by one, so no handler can
// interrupt an agent. The only handler is that of a stack overflow, which just sends a signal.
#pragma once

#include <pthread.h>

#include <optional>

#include "agents/external/roster.hpp"

namespace pride {

struct Signal {
  const char* name;
  bool is_stack_overflow;  // a thread has stopped for good
};

// Call before any thread starts.
void take_over_signals();

// None if the time has passed, or if the thread was only woken.
std::optional<Signal> wait_for_signal(Seconds longest);
void wake(pthread_t waiting);

// A descriptor that becomes readable when one of them comes, for a process that has no watchdog.
int open_ending_signals();

// Ends the run of another process, which then reports.
void cancel_run(int process);

}  // namespace pride
