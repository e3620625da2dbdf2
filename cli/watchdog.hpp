// Ends the run at the time limit or on a signal. Signals are taken by one waiting thread, so
// there is no handler that could interrupt an agent.
#pragma once

#include "blackboard/verdict.hpp"
#include "cli/reporter.hpp"

namespace pride {

// Call before any thread starts.
void block_signals();

[[noreturn]] void watch(double seconds, Verdict& verdict, Reporter& reporter);

}  // namespace pride
