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
  bool is_for_whole_run = false;  // a request to `serve` cannot set it
};

struct FlagGroup {
  std::string_view title;
  std::span<const Flag> flags;
};

std::span<const FlagGroup> flag_groups();
// By its long name. Null if there is none.
const Flag* find_flag(std::string_view name);

}  // namespace pride
