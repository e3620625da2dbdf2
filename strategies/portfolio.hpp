// The agents to run, as users write them in JSON.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "strategies/features.hpp"
#include "strategies/strategy.hpp"

namespace pride {

inline constexpr int kPortfolioVersion = 1;

enum class AgentKind : std::uint8_t {
  kSaturation,
  kUnification,
  kExternal,
  kInstantiation,
  kModel,
  kModal,
  kInduction,
  kExploration,
  kEvaluation,
  kFresh,
  kDivision
};
inline constexpr auto kAgentKinds = std::to_array<std::string_view>(
    {"saturation", "unification", "external", "instantiation", "model", "modal", "induction",
     "exploration", "evaluation", "fresh", "division"});

struct Member {
  static constexpr double kLeastShare = 0.001;
  static constexpr double kMostShare = 1000;

  std::string name;
  AgentKind kind = AgentKind::kSaturation;
  double share = 1;
  Features required;
  Features excluded;
  Strategy strategy;
  std::string prover;  // of an external agent

  // Whether it looks for a refutation of the goal, and needs no other agent for it.
  bool searches_alone() const {
    return (kind == AgentKind::kSaturation || kind == AgentKind::kInstantiation) &&
           !strategy.subgoals && !strategy.post_constraints;
  }
  bool suits(const Features& features) const {
    return (required & ~features).none() && (excluded & features).none();
  }
};

struct Portfolio {
  static constexpr std::size_t kMostMembers = 10'000;

  std::vector<Member> members;
  std::string model = {};  // a path, from the folder of the portfolio; empty for the built-in one
};

// Says where the fault is, and what would be valid there.
struct PortfolioError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Takes UTF-8 or UTF-16.
Portfolio parse_portfolio(std::string_view json);
Portfolio default_portfolio();

// Applies `OPTION=VALUE`.
void set_option(Strategy& strategy, std::string_view assignment);
const Member& find_member(const Portfolio& portfolio, std::string_view name);

// Falls back on the portfolio `legacy`, so that a name outlives a new tuning.
Member find_default_member(std::string_view name);

// The JSON Schema of the format.
std::string portfolio_schema();

}  // namespace pride
