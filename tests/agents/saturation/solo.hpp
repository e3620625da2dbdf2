// Runs one saturation agent alone, for a fixed amount of work.
#pragma once

#include <sstream>
#include <string>
#include <string_view>

#include "agents/saturation/saturation_agent.hpp"
#include "core/tptp/reader.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

inline constexpr std::string_view kRefuted = "refuted";
inline constexpr std::string_view kSatisfiable = "satisfiable";
inline constexpr std::string_view kOpen = "open";

// `options` is like "order=lpo splitting=true". Of two values for one option, the later counts.
inline std::string_view saturate(std::string_view text, const std::string& options, Work work) {
  Strategy strategy;
  std::istringstream assignments(options);
  for (std::string assignment; assignments >> assignment;) set_option(strategy, assignment);

  Signature signature;
  Meter meter;
  TermBank bank(signature, meter);
  const Problem problem = read_problem_text(text, bank);
  Verdict verdict;
  Blackboard blackboard(signature, problem, verdict);
  make_saturation_agent(blackboard, 0, strategy, 0)->step(work);
  if (!verdict.is_settled()) return kOpen;
  return verdict.outcome()->kind == Outcome::Kind::kRefuted ? kRefuted : kSatisfiable;
}

}  // namespace pride
