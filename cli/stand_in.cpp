#include "cli/stand_in.hpp"

#include <algorithm>
#include <optional>

namespace pride {
namespace {

using enum ForeignFlag::Meaning;

constexpr ForeignFlag kFlagsOfE[] = {{"--cpu-limit", kSeconds},
                                     {"--soft-cpu-limit", kSeconds},
                                     {"--memory-limit", kMegabytes},
                                     {"-s"},
                                     {"--silent"},
                                     {"-R"},
                                     {"--resources-info"},
                                     {"--print-statistics"},
                                     {"-p"},
                                     {"--proof-object"},
                                     {"--auto"},
                                     {"--auto-schedule"},
                                     {"--satauto-schedule"},
                                     {"-xAuto"},
                                     {"-tAuto"},
                                     {"--tstp-format"},
                                     {"--tstp-in"},
                                     {"--tstp-out"},
                                     {"--tptp3-format"}};

constexpr ForeignFlag kFlagsOfVampire[] = {{"-t", kSeconds},
                                           {"--time_limit", kSeconds},
                                           {"-m", kMegabytes},
                                           {"--memory_limit", kMegabytes},
                                           {"--input_file", kProblem},
                                           {"--mode", kIgnoredWithValue},
                                           {"--schedule", kIgnoredWithValue},
                                           {"-p", kIgnoredWithValue},
                                           {"--proof", kIgnoredWithValue},
                                           {"--input_syntax", kIgnoredWithValue},
                                           {"--output_axiom_names", kIgnoredWithValue}};

constexpr ForeignFlag kFlagsOfZipperposition[] = {{"-t", kSeconds},
                                                  {"--timeout", kSeconds},
                                                  {"--mem-limit", kMegabytes},
                                                  {"-i", kIgnoredWithValue},
                                                  {"--input", kIgnoredWithValue},
                                                  {"-o", kIgnoredWithValue},
                                                  {"--output", kIgnoredWithValue},
                                                  {"--mode", kIgnoredWithValue}};

bool is_satisfiable(Status status) {
  return status == Status::kSatisfiable || status == Status::kCounterSatisfiable;
}

int exit_code_of_e(Status status) {
  constexpr int kBadInput = 3;
  constexpr int kOutOfResources = 7;
  if (exit_code_of(status) == 2) return kBadInput;
  if (is_satisfiable(status) || status == Status::kGaveUp) return 1;
  return exit_code_of(status) == 0 ? 0 : kOutOfResources;
}

constexpr StandIn kStandIns[] = {
    {.name = "leo3", .always_prints_proof = false},
    {.name = "eprover",
     .flags = kFlagsOfE,
     .format = "plain-e",
     .comment = "# ",
     .refutation = "CNFRefutation",
     .names_problem = false,
     .timeout = Status::kResourceOut,
     .exit_code = exit_code_of_e},
    {.name = "vampire", .flags = kFlagsOfVampire},
    {.name = "zipperposition", .flags = kFlagsOfZipperposition, .timeout = Status::kResourceOut},
};

// Vampire takes a unit, as in `30s`.
std::string in_seconds(std::string time) {
  if (time.ends_with('s')) time.pop_back();
  return time;
}

}  // namespace

Words StandIn::translate(const Words& arguments) const {
  Words own{"--zero-is-unlimited"};
  std::optional<std::string> seconds;
  for (auto word = arguments.begin(); word != arguments.end(); ++word) {
    const std::size_t equals = word->find('=');
    const auto flag = std::ranges::find(flags, word->substr(0, equals), &ForeignFlag::name);
    if (flag == flags.end()) {
      own.push_back(*word);
      continue;
    }
    if (flag->meaning == kIgnored) continue;
    if (equals == std::string::npos && word + 1 == arguments.end())
      throw UsageError(*word + " needs a value");
    const std::string value = equals == std::string::npos ? *++word : word->substr(equals + 1);
    if (flag->meaning == kSeconds) seconds = in_seconds(value);
    if (flag->meaning == kMegabytes) own.push_back("--memory-limit=" + value);
    if (flag->meaning == kProblem) own.push_back(value);
  }
  if (seconds) own.push_back("--timeout=" + *seconds);
  const CommandLine line = split_command_line(own);
  if (line.operands.empty()) own.emplace_back("-");
  if ((always_prints_proof || line.options.contains("proof")) &&
      !line.options.contains("proof-format"))
    own.insert(own.begin(), std::string("--proof-format=") + format);
  return own;
}

Status StandIn::respell(Status status) const {
  if (status == Status::kContradictoryAxioms) return Status::kTheorem;
  return status == Status::kTimeout ? timeout : status;
}

const StandIn* stand_in_for(std::string_view path) {
  const auto* found =
      std::ranges::find(kStandIns, path.substr(path.rfind('/') + 1), &StandIn::name);
  return found == std::end(kStandIns) ? nullptr : found;
}

}  // namespace pride
