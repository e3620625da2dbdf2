// Terms are bounded in depth so that no stack overflows. This is for the case that one still does.
#pragma once

namespace pride {

// Gives the calling thread a spare stack on which to handle SIGSEGV. Further calls cost nothing.
void guard_stack();

// Whether a fault there means that this thread has overrun its guarded stack. Async-signal-safe.
bool is_beyond_stack(const void* address);

}  // namespace pride
