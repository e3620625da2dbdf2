// `pride convert`.
#pragma once

#include "cli/command_line.hpp"
#include "cli/reporter.hpp"
#include "core/term/problem.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

[[noreturn]] void convert(const Request& request, const Problem& problem, Signature& signature,
                          const Verdict& verdict, Reporter& reporter);

}  // namespace pride
