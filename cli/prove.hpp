// One run, from the files to the report.
#pragma once

#include "blackboard/verdict.hpp"
#include "cli/command_line.hpp"
#include "cli/reporter.hpp"

namespace pride {

[[noreturn]] void prove(const Request& request, Verdict& verdict, Reporter& reporter);

}  // namespace pride
