// What the options ask for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "cli/console.hpp"
#include "cli/options.hpp"
#include "cli/stand_in.hpp"
#include "core/encode/format.hpp"
#include "engine/settings.hpp"

namespace pride {

enum class Command : std::uint8_t {
  kProve,
  kEach,
  kCheck,
  kConvert,
  kParse,
  kCheckTypes,
  kBatch,
  kServe
};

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

  Options options;
  Command command = Command::kProve;
  std::string problem;  // or the list of a batch
  std::string solution;
  Format conversion;
  std::size_t jobs = 1;

  Reading reading;
  RunLimits limits;
  Settings settings;  // without the portfolio, which these three describe
  std::string portfolio;
  std::string strategy;
  Words assignments;
  ExternalRequest external;
  LambdaElimination lambdas = LambdaElimination::kLifting;

  const StandIn* stand_in = nullptr;
  bool statistics = false;
  bool json = false;
  std::optional<std::string> trace;
  std::string lessons;
  Verbosity verbosity = Verbosity::kLiveLine;

  // For one of several goals.
  std::string conjecture;
  std::optional<std::string> id;  // in JSON
  bool is_quiet = false;          // messages are only in the report
};

// These throw UsageError. The arguments come without the program's name.
Request parse_command_line(const Words& arguments);
// All but the command and its files.
Request request_from(const Options& given);

}  // namespace pride
