// What a run on an SMT-LIB script has printed, as a solution in TPTP.
#pragma once

#include <string>
#include <vector>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

struct ScriptSolution {
  SyntaxTree tree;  // its lines are those of the output
  // For each status line, the line before it. None if the solution is plain TPTP.
  std::vector<std::string> responses;
};

// The path `-` is standard input. Throws InputError.
ScriptSolution read_script_solution(const std::string& path, Meter& meter);

}  // namespace pride
