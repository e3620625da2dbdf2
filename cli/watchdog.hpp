// Ends the run at a limit or on a signal. It has a thread of its own and needs nothing from the
// others, so the limits hold whatever they are doing.
#pragma once

#include "cli/reporter.hpp"
#include "cli/run.hpp"

namespace pride {

[[noreturn]] void watch(Run& run, Reporter& reporter);

}  // namespace pride
