// The one table of strategy options. Reading portfolios, their schema and the help come from it.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "strategies/strategy.hpp"

namespace pride {

// Any value is a number here: a switch is 0 or 1, and a choice is its position.
struct Option {
  enum class Kind : std::uint8_t { kSwitch, kInteger, kReal, kChoice };

  std::string_view name;
  std::string_view help;
  Kind kind;
  double least;
  double most;
  std::vector<std::string_view> choices;
  double (*get)(const Strategy&);
  void (*set)(Strategy&, double);
  std::string_view agent_kind = {};  // the only one that reads it, if there is just one
};

std::span<const Option> strategy_options();

}  // namespace pride
