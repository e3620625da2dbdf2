// What a run on an SMT-LIB script has printed, as a solution in TPTP.
#pragma once

#include <string>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/smtlib/script.hpp"
#include "engine/claims.hpp"
#include "engine/result.hpp"

namespace pride {

struct ScriptSolution {
  SyntaxTree tree;  // its lines are those of the output
  // For each status line, the line before it. None if the solution is plain TPTP.
  std::vector<std::string> responses;
};

// The path `-` is standard input. Throws InputError.
ScriptSolution read_script_solution(const std::string& path, Meter& meter);

// A result for each check of the script, or just one if the solution has more or fewer.
using ClaimCheck = FunctionRef<Result(const Claim&, const smtlib::Query&)>;
std::vector<Result> check_responses(const smtlib::Script& script, const ScriptSolution& solution,
                                    ClaimCheck check);

}  // namespace pride
