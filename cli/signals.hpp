// Signals that end a run. They are blocked in every thread and fetched by one, so no handler can
// interrupt an agent. The only handler is that of a stack overflow, which just sends a signal.
#pragma once

#include <optional>

#include "agents/external/roster.hpp"

namespace pride {

struct Signal {
  const char* name;
  bool is_stack_overflow;  // a thread has stopped for good
};

// Call before any thread starts.
void take_over_signals();

std::optional<Signal> wait_for_signal(Seconds longest);

}  // namespace pride
