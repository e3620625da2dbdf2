#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>

#include "agents/external/description.hpp"
#include "blackboard/scheduler.hpp"
#include "cli/console.hpp"
#include "core/encode/format.hpp"

namespace pride {

enum class ProofFormat : std::uint8_t { kTstp, kDot, kNone };

// The `--atp` options, as given.
struct ExternalRequest {
  Words provers;
  Words description_files;
  Words timeouts;
  Words arguments;
  Words dialects;
  int most_jobs = 16;

  bool operator==(const ExternalRequest&) const = default;
};

struct Request {
  // If there is one, print it and do nothing else.
  std::string text;

  std::string problem;
  std::optional<std::string> solution;  // to check, instead of proving
  std::optional<Target> target;         // to convert to, instead of proving
  std::string logic;                    // replaces the problem's specification, unless empty
  bool only_parses = false;
  bool only_checks_types = false;
  bool ignores_goal = false;
  double seconds = 60;
  double cpu_seconds = std::numeric_limits<double>::infinity();
  Limits limits;
  std::uint64_t seed = 0;
  std::string portfolio;
  std::string strategy;
  Words assignments;
  ExternalRequest external;
  LambdaElimination lambdas = LambdaElimination::kLifting;
  ProofFormat proof = ProofFormat::kNone;
  bool verify = false;
  bool statistics = false;
  bool json = false;
  std::optional<std::string> trace;
  Verbosity verbosity = Verbosity::kLiveLine;
};

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The arguments come without the program's name.
Request parse_command_line(const Words& arguments);

}  // namespace pride
