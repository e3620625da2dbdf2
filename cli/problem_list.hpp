// The problems of a list or a folder, as docs/benchmarking.md describes them.
#pragma once

#include <string>
#include <vector>

namespace pride {

struct ProblemList {
  std::vector<std::string> paths;
  std::string library;  // for their includes
};

// `library` is that of the environment, and may be empty. Throws InputError.
ProblemList read_problem_list(const std::string& path, const std::string& library);

}  // namespace pride
