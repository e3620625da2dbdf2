#pragma once

#include <string>

#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {

inline Problem read_problem(const std::string& path, const std::string& library_folder,
                            TermBank& bank) {
  return check_problem(parse_problem(path, library_folder, bank.meter()), bank);
}

}  // namespace pride
