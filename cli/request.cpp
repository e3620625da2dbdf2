#include "cli/request.hpp"

#include <charconv>
#include <climits>
#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "cli/help.hpp"
#include "cli/logic_list.hpp"
#include "core/text/source.hpp"
#include "core/text/spelling.hpp"
#include "engine/formats.hpp"
#include "engine/limits/machine.hpp"
#include "engine/solutions.hpp"
#include "strategies/options.hpp"
#include "strategies/portfolio.hpp"

namespace pride {
namespace {

template <class Number>
Number number(const Options& given, const std::string& option, Number least, Number most,
              Number otherwise) {
  if (!given.contains(option)) return otherwise;
  const auto& text = given.at(option)[0];
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc() && end == text.data() + text.size() && value >= least && value <= most)
    return value;
  std::ostringstream message;
  message << "--" << option << " takes a number from " << least << " to " << most << ", not '"
          << text << "'";
  throw UsageError(message.str());
}

Words all_of(const Options& given, const char* option) {
  return given.contains(option) ? given.at(option) : Words();
}

std::string text_of(const Options& given, const char* option) {
  return given.contains(option) ? given.at(option)[0] : "";
}

template <class Choice>
std::optional<Choice> choice(const Options& given, const std::string& option,
                             std::span<const std::string_view> names) {
  if (!given.contains(option)) return std::nullopt;
  const auto& text = given.at(option)[0];
  const auto found = std::ranges::find(names, text);
  if (found != names.end()) return static_cast<Choice>(found - names.begin());
  std::string message = "--" + option + " takes";
  for (const std::string_view name : names)
    message.append(name == names[0] ? " " : " or ").append(name);
  throw UsageError(message + ", not '" + text + "'");
}

std::string text_asked_for(const Options& given) {
  if (given.contains("version")) return "pride " PRIDE_VERSION "\n";
  if (given.contains("schema")) return portfolio_schema();
  if (given.contains("help-all")) return full_help();
  return given.contains("help") ? short_help() : "";
}

struct CommandWord {
  std::string_view name;
  Command command;
  std::size_t files;
  const char* complaint;
};

// It only prints, as `--help` does.
constexpr std::string_view kLogicsCommand = "logics";

constexpr auto kCommandWords = std::to_array<CommandWord>({
    {"check", Command::kCheck, 2, "check takes a problem and a solution"},
    {"convert", Command::kConvert, 1, "convert takes one problem"},
    {"batch", Command::kBatch, 1, "batch takes one list or folder"},
    {"serve", Command::kServe, 0, "serve takes no file; a request loads one"},
});

// A word that is neither a file nor a command, but nearly a command.
void refuse_misspelt_command(const std::string& word) {
  std::vector<std::string_view> names{kLogicsCommand};
  for (const CommandWord& command : kCommandWords) names.push_back(command.name);
  std::error_code ignored;
  if (edit_distance(word, nearest_name(word, names)) <= 2 &&
      !std::filesystem::exists(word, ignored))
    throw UsageError(mention(word) + " is no file and no command" + suggestion_for(word, names));
}

void read_operands(Words words, Request& request) {
  const auto* command = words.empty()
                            ? kCommandWords.end()
                            : std::ranges::find(kCommandWords, words[0], &CommandWord::name);
  if (command != kCommandWords.end()) {
    words.erase(words.begin());
    if (words.size() != command->files) throw UsageError(command->complaint);
    request.command = command->command;
  } else {
    if (!words.empty()) refuse_misspelt_command(words[0]);
    if (words.size() != 1)
      throw UsageError("expected one problem, but found " + std::to_string(words.size()));
  }
  words.resize(2);
  if (words[0] == "-" && words[1] == "-")
    throw UsageError("the problem and the solution cannot both be standard input");
  request.problem = words[0];
  request.solution = words[1];
}

void read_command(const Options& given, Request& request) {
  if ((request.command == Command::kConvert) != given.contains("to"))
    throw UsageError("convert and --to go together");
  request.conversion = kConversions[choice<std::size_t>(given, "to", kConversionNames).value_or(0)];
  for (const auto& [flag, command] : {std::pair{"syntaxcheck", Command::kParse},
                                      {"typecheck", Command::kCheckTypes},
                                      {"toTHF", Command::kConvert},
                                      {"each", Command::kEach}}) {
    if (!given.contains(flag) || (command == Command::kEach && request.command == Command::kCheck))
      continue;
    if (std::exchange(request.command, command) != Command::kProve)
      throw UsageError(
          "check, convert, batch, serve, --each, --syntaxcheck, --typecheck and --toTHF exclude "
          "each other");
  }
  const bool takes_jobs = request.command == Command::kBatch || request.command == Command::kServe;
  if (given.contains("jobs") && !takes_jobs)
    throw UsageError("--jobs is for batch and serve; one problem takes --cores");
  if (request.trace && (takes_jobs || request.command == Command::kEach))
    throw UsageError("--trace follows one goal only");
  if (request.settings.lesson != LessonTopic::kNone && request.command != Command::kProve)
    throw UsageError("lessons come from proving one goal");
  if (request.command == Command::kEach && request.reading.ignores_goal)
    throw UsageError("--each and --consistency-only exclude each other");
}

// Each search flag of Leo-III stands for `--set`. Its numbers have no upper bounds, so ours cap
// them.
Words assignments_of(const Options& given) {
  using Meaning = std::pair<const char*, std::string_view>;
  Words assignments;
  for (const auto& [flag, assignment] : {Meaning{"sos", "support=ordered"},
                                         {"nochoice", "choice=false"},
                                         {"funcspec", "synthesis=true"},
                                         {"noaxiomselection", "filter_depth=0"},
                                         {"noaxiomselection", "filter_size=0"},
                                         {"nleq", "leibniz=false"},
                                         {"naeq", "andrews=false"}}) {
    if (given.contains(flag)) assignments.emplace_back(assignment);
  }
  for (const auto& [flag, name] : {Meaning{"unidepth", "unification_depth"},
                                   {"unifiers", "unifiers"},
                                   {"primsubst", "primitives"}}) {
    if (!given.contains(flag)) continue;
    const Option& option = *std::ranges::find(strategy_options(), name, &Option::name);
    const int value = std::min(number(given, flag, static_cast<int>(option.least), INT_MAX, 0),
                               static_cast<int>(option.most));
    assignments.push_back(
        std::string(name) + '=' +
        (option.choices.empty() ? std::to_string(value) : std::string(option.choices[value])));
  }
  std::ranges::copy(all_of(given, "set"), std::back_inserter(assignments));
  return assignments;
}

ExternalRequest external_request(const Options& given) {
  const auto all = [&](const char* option) { return all_of(given, option); };
  return {all("atp"),         all("atp-file"),
          all("atp-timeout"), all("atp-args"),
          all("atp-dialect"), number(given, "atp-max-jobs", 1, 1024, ExternalRequest().most_jobs)};
}

ProofFormat proof_format(const Options& given) {
  std::vector<std::string_view> names;
  for (const SolutionFormat& format : solution_formats()) names.push_back(format.name);
  return choice<ProofFormat>(given, "proof-format", names)
      .value_or(given.contains("proof") ? ProofFormat::kTstp : ProofFormat::kNone);
}

void read_limits(const Options& given, Request& request) {
  constexpr std::size_t kDefaultMegabytesPerCore = 1500;
  RunLimits& run = request.limits;
  const auto is_lifted = [&](const char* limit) {
    return given.contains("zero-is-unlimited") && text_of(given, limit) == "0";
  };
  run.seconds = is_lifted("timeout") ? 1e8 : number(given, "timeout", 0.001, 1e8, run.seconds);
  run.cpu_seconds = number(given, "cpu-limit", 0.001, 1e8, run.cpu_seconds);
  const int jobs = number(given, "jobs", 1, 1024, 1);
  request.jobs = jobs;
  Limits& limits = run.search;
  limits.cores = std::min(number(given, "cores", 1, 1024, std::max(1, available_cores() / jobs)),
                          affordable_threads());
  const std::size_t all = (available_bytes() >> 20) * 9 / 10 / jobs;
  const std::size_t usual = std::min(kDefaultMegabytesPerCore * limits.cores, all);
  const std::size_t megabytes =
      is_lifted("memory-limit") ? all
                                : number<std::size_t>(given, "memory-limit", 1, 1U << 30, usual);
  limits.bytes = megabytes << 20;
  limits.work = number<Work>(given, "work-limit", 1, kUnlimitedWork, kUnlimitedWork);
  limits.schedule = choice<Schedule>(given, "schedule", kScheduleNames).value_or(limits.schedule);
}

void read_lessons(const Options& given, Request& request) {
  for (const auto& [flag, lesson] : {std::pair("lessons", LessonTopic::kProof),
                                     std::pair("axiom-lessons", LessonTopic::kAxioms)}) {
    if (!given.contains(flag)) continue;
    if (std::exchange(request.settings.lesson, lesson) != LessonTopic::kNone)
      throw UsageError("--lessons and --axiom-lessons exclude each other");
    request.lessons = text_of(given, flag);
  }
}

void read_output(const Options& given, Request& request) {
  read_lessons(given, request);
  request.settings.proof = proof_format(given);
  request.settings.verify = given.contains("verify");
  request.settings.finds_core = given.contains("core");
  request.settings.most_answers = number(given, "answers", 1, 100'000, 1);
  request.statistics = given.contains("statistics");
  request.json = given.contains("json");
  if (given.contains("trace")) request.trace = text_of(given, "trace");
  request.verbosity =
      static_cast<Verbosity>(number(given, "verbosity", 0, static_cast<int>(Verbosity::kSlices),
                                    static_cast<int>(request.verbosity)));
}

}  // namespace

Request parse_command_line(const Words& arguments) {
  const auto [given, operands] = split_command_line(arguments);
  Request request;
  request.text = text_asked_for(given);
  if (request.text.empty() && !operands.empty() && operands[0] == kLogicsCommand) {
    if (operands.size() > 1) throw UsageError("logics takes no file");
    request.text = logic_list();
  }
  if (!request.text.empty()) return request;
  request = request_from(given);
  read_operands(operands, request);
  read_command(given, request);
  request.reading.keeps_syntax =
      request.settings.verify || reads_syntax(request.settings.proof) ||
      (request.command != Command::kProve && request.command != Command::kCheckTypes);
  return request;
}

Request request_from(const Options& given) {
  Request request;
  request.options = given;
  const char* library = std::getenv("TPTP");
  request.reading = {library == nullptr ? "" : library, text_of(given, "logic"),
                     given.contains("consistency-only")};
  read_limits(given, request);
  request.settings.seed = number<std::uint64_t>(given, "seed", 0, ~std::uint64_t{0}, 0);
  request.portfolio = text_of(given, "portfolio");
  request.strategy = text_of(given, "strategy");
  request.assignments = assignments_of(given);
  request.external = external_request(given);
  request.lambdas = choice<LambdaElimination>(given, "lambda-elim", kLambdaEliminationNames)
                        .value_or(request.lambdas);
  read_output(given, request);
  return request;
}

}  // namespace pride
