#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "blackboard/scheduler.hpp"

namespace pride {

struct Request {
  // If there is one, print it and do nothing else.
  std::string text;

  std::string problem;
  double seconds = 60;
  Limits limits;
  std::uint64_t seed = 0;
  std::string portfolio;
  std::string strategy;
  std::vector<std::string> assignments;
  bool proof = false;
  bool statistics = false;
};

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The arguments come without the program's name.
Request parse_command_line(const std::vector<std::string>& arguments);

}  // namespace pride
