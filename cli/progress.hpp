// Tells the user what a run is doing: the live line, the messages of `-v`, and the trace.
#pragma once

#include "cli/run.hpp"

namespace pride {

void enter_phase(Run& run, const char* phase);

// Call before the scheduler runs. Throws UsageError if the trace cannot be opened.
void follow_slices(Run& run);

void draw_live_line(Run& run, const Usage& usage);

}  // namespace pride
