// The command line as words, before any of them means anything.
#pragma once

#include <map>
#include <span>
#include <stdexcept>
#include <string>

#include "agents/external/description.hpp"

namespace pride {

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The values of each option that is given, by its long name. A switch has none.
using Options = std::map<std::string, Words>;

struct CommandLine {
  Options options;
  Words operands;
};

// The arguments come without the program's name. Throws UsageError.
CommandLine split_command_line(const Words& arguments);

// Ends a message about a name that is none of `names`.
std::string suggestion_for(std::string_view name, std::span<const std::string_view> names,
                           std::string_view prefix = "");

}  // namespace pride
