// Runs one saturation agent alone, for a fixed amount of work.
#pragma once

#include <filesystem>
#include <sstream>
#include <string>
#include <string_view>

#include "agents/saturation/saturation_agent.hpp"
#include "core/typing/problem_checker.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

inline constexpr std::string_view kRefuted = "refuted";
inline constexpr std::string_view kSatisfiable = "satisfiable";
inline constexpr std::string_view kOpen = "open";

inline constexpr const char* kOptionFolder = PRIDE_SOURCE_DIR "/tests/agents/saturation/options/";

// The names of the problems in that folder, none of which has a model.
inline std::vector<std::string> option_problems() {
  std::vector<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(kOptionFolder)) {
    if (file.path().extension() == ".p") names.push_back(file.path().stem());
  }
  std::ranges::sort(names);
  return names;
}

inline std::string path_of(const std::string& name) { return kOptionFolder + name + ".p"; }

// `options` is like "order=lpo splitting=true".
inline Strategy with_options(Strategy strategy, const std::string& options) {
  std::istringstream assignments(options);
  for (std::string assignment; assignments >> assignment;) set_option(strategy, assignment);
  return strategy;
}

inline std::string_view saturate(FunctionRef<Problem(TermBank&)> read, const Strategy& strategy,
                                 Work work) {
  Signature signature;
  Meter meter;
  TermBank bank(signature, meter);
  const Problem problem = read(bank);
  Verdict verdict;
  Blackboard blackboard(signature, problem, verdict);
  make_saturation_agent(blackboard, 0, strategy, 0)->step(work);
  if (!verdict.is_settled()) return kOpen;
  return verdict.outcome()->kind == Outcome::Kind::kRefuted ? kRefuted : kSatisfiable;
}

}  // namespace pride
