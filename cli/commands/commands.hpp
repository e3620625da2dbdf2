// What the program can be asked to do, one file to a command. Each ends the process.
#pragma once

#include "cli/request.hpp"

namespace pride {

[[noreturn]] void prove_command(const Request& request);
[[noreturn]] void each_command(const Request& request);
[[noreturn]] void check_command(const Request& request);
[[noreturn]] void convert_command(const Request& request);
// `--syntaxcheck` and `--typecheck`.
[[noreturn]] void inspect_command(const Request& request);
[[noreturn]] void batch_command(const Request& request);
[[noreturn]] void serve_command(const Request& request);

}  // namespace pride
