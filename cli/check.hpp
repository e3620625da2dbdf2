// Checking as a command, and as a part of a run.
#pragma once

#include <string_view>

#include "blackboard/verdict.hpp"
#include "cli/command_line.hpp"
#include "cli/reporter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

// `pride check`.
[[noreturn]] void check_solution(const Request& request, const SyntaxTree& problem,
                                 const Verdict& verdict, Reporter& reporter);

// Whether a proof that the run has printed is good. If not, says so on standard error.
bool verify(const SyntaxTree& problem, std::string_view proof, std::string_view agent,
            const Verdict& verdict, Console& console);

}  // namespace pride
