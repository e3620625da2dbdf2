// One run, from the files to the report.
#pragma once

#include "cli/reporter.hpp"
#include "cli/run.hpp"

namespace pride {

[[noreturn]] void prove(Run& run, Reporter& reporter);

}  // namespace pride
