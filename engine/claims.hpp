// What a solution says in its comments: status lines, answers, and where each proof or model
// stands.
#pragma once

#include <string_view>
#include <vector>

namespace pride {

// These all point into the solution's text.
struct Claim {
  std::string_view text;
  std::string_view status = {};  // empty if there is no status line
  std::string_view name = {};
  std::string_view answers = {};  // the list, with its brackets
  std::vector<std::string_view> blocks = {};
};

// One for each status line, and at least one. What stands before the first belongs to it.
std::vector<Claim> claims_in(std::string_view solution);

}  // namespace pride
