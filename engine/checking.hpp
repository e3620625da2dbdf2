// Checks what a run has printed against its problem: the status line, the answers, and the proof or
// the model.
#pragma once

#include <string>
#include <vector>

#include "engine/loaded_theory.hpp"

namespace pride {

// With `is_for_each` or several status lines, each of those speaks of the conjecture that it names,
// and gets a result. So does each check of an SMT-LIB script. Otherwise there is one. Uses up the
// theory, and throws InputError and Cancelled.
std::vector<Result> check_solution(const Engine& engine, LoadedTheory& theory,
                                   const Reading& reading, const std::string& path,
                                   bool is_for_each);

}  // namespace pride
