// The files of portfolio-configs/, compiled in so that their names work wherever the program is.
// Each stays text until a run asks for it.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>

namespace pride {

struct BuiltInPortfolio {
  std::string_view name;
  std::string_view json;
};

std::span<const BuiltInPortfolio> built_in_portfolios();

// Null if there is none of this name.
inline const BuiltInPortfolio* find_built_in_portfolio(std::string_view name) {
  const std::span<const BuiltInPortfolio> all = built_in_portfolios();
  const auto found = std::ranges::find(all, name, &BuiltInPortfolio::name);
  return found == all.end() ? nullptr : &*found;
}

}  // namespace pride
