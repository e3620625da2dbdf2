// The default portfolio as a table that is made at build time. To parse its JSON would take longer
// than most proofs do.
#pragma once

#include <span>
#include <string_view>

#include "strategies/portfolio.hpp"

namespace pride {

struct CompiledValue {
  std::uint16_t option;  // a position in strategy_options()
  double value;
};

struct CompiledMember {
  std::string_view name;
  AgentKind kind;
  double share;
  unsigned long required;
  unsigned long excluded;
  std::size_t values;  // how many of the next values are its own
};

extern const std::span<const CompiledMember> kCompiledMembers;
extern const std::span<const CompiledValue> kCompiledValues;

// The same as default_portfolio().
Portfolio compiled_portfolio();

}  // namespace pride
