// The one table of command-line options. Parsing and both help texts come from it.
#pragma once

#include <span>
#include <string_view>

namespace pride {

struct Flag {
  char letter;  // or 0
  std::string_view name;
  std::string_view value;  // as the help calls it; empty for a switch
  std::string_view help;
  bool is_common = false;  // `--help` lists it
  bool repeats = false;
};

struct FlagGroup {
  std::string_view title;
  std::span<const Flag> flags;
};

std::span<const FlagGroup> flag_groups();

}  // namespace pride
