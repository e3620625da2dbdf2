#include "cli/command_line.hpp"

#include <boost/program_options.hpp>
#include <charconv>
#include <climits>
#include <sstream>

#include "cli/flags.hpp"
#include "cli/help.hpp"
#include "cli/machine.hpp"
#include "strategies/options.hpp"
#include "strategies/portfolio.hpp"

namespace pride {
namespace {

namespace po = boost::program_options;

const po::value_semantic* semantic_of(const Flag& flag) {
  if (flag.value.empty()) return new po::untyped_value(true);
  if (flag.repeats) return po::value<Words>();
  return po::value<std::string>();
}

po::options_description described_flags() {
  po::options_description options;
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      std::string names(flag.name);
      if (flag.letter != 0) names += {',', flag.letter};
      options.add_options()(names.c_str(), semantic_of(flag));
    }
  }
  return options;
}

template <class Number>
Number number(const po::variables_map& given, const std::string& option, Number least, Number most,
              Number otherwise) {
  if (given.count(option) == 0) return otherwise;
  const auto& text = given[option].as<std::string>();
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc() && end == text.data() + text.size() && value >= least && value <= most)
    return value;
  std::ostringstream message;
  message << "--" << option << " takes a number from " << least << " to " << most << ", not '"
          << text << "'";
  throw UsageError(message.str());
}

template <class Value>
Value value_or_empty(const po::variables_map& given, const char* option) {
  return given.count(option) == 0 ? Value() : given[option].as<Value>();
}

template <class Choice>
std::optional<Choice> choice(const po::variables_map& given, const std::string& option,
                             std::span<const std::string_view> names) {
  if (given.count(option) == 0) return std::nullopt;
  const auto& text = given[option].as<std::string>();
  const auto found = std::ranges::find(names, text);
  if (found != names.end()) return static_cast<Choice>(found - names.begin());
  std::string message = "--" + option + " takes";
  for (const std::string_view name : names)
    message.append(name == names[0] ? " " : " or ").append(name);
  throw UsageError(message + ", not '" + text + "'");
}

po::variables_map parse(const std::vector<std::string>& arguments) {
  po::options_description options = described_flags();
  options.add_options()("problem", po::value<Words>());
  po::positional_options_description positional;
  positional.add("problem", -1);
  // An abbreviation that works today would break when an option is added.
  const int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
  po::variables_map given;
  try {
    po::store(po::command_line_parser(arguments)
                  .options(options)
                  .positional(positional)
                  .style(style)
                  .run(),
              given);
  } catch (const po::error& error) {
    throw UsageError(error.what());
  }
  return given;
}

std::string text_asked_for(const po::variables_map& given) {
  if (given.count("version") > 0) return "pride " PRIDE_VERSION "\n";
  if (given.count("schema") > 0) return portfolio_schema();
  if (given.count("help-all") > 0) return full_help();
  return given.count("help") > 0 ? short_help() : "";
}

void read_files(const po::variables_map& given, Request& request) {
  auto words = value_or_empty<Words>(given, "problem");
  const bool converts = !words.empty() && words[0] == "convert";
  request.target = choice<Target>(given, "to", kTargetNames);
  if (converts != request.target.has_value()) throw UsageError("convert and --to go together");
  if (converts) words.erase(words.begin());
  if (!converts && !words.empty() && words[0] == "check") {
    if (words.size() != 3) throw UsageError("check takes a problem and a solution");
    if (words[1] == "-" && words[2] == "-")
      throw UsageError("the problem and the solution cannot both be standard input");
    request.problem = words[1];
    request.solution = words[2];
  } else if (words.size() == 1) {
    request.problem = words[0];
  } else {
    throw UsageError("expected one problem, but found " + std::to_string(words.size()));
  }
}

void read_task(const po::variables_map& given, Request& request) {
  const std::size_t tasks = given.count("syntaxcheck") + given.count("typecheck") +
                            given.count("toTHF") + given.count("to") + (request.solution ? 1 : 0);
  if (tasks > 1)
    throw UsageError("check, convert, --syntaxcheck, --typecheck and --toTHF exclude each other");
  if (given.count("toTHF") > 0) request.target = Target::kTh1;
  request.only_parses = given.count("syntaxcheck") > 0;
  request.only_checks_types = given.count("typecheck") > 0;
  request.ignores_goal = given.count("consistency-only") > 0;
}

// Each search flag of Leo-III stands for `--set`. Its numbers have no upper bounds, so ours cap
// them.
Words assignments_of(const po::variables_map& given) {
  using Meaning = std::pair<const char*, std::string_view>;
  Words assignments;
  for (const auto& [flag, assignment] : {Meaning{"sos", "support=ordered"},
                                         {"nochoice", "choice=false"},
                                         {"funcspec", "synthesis=true"},
                                         {"noaxiomselection", "filter_depth=0"},
                                         {"noaxiomselection", "filter_size=0"},
                                         {"nleq", "leibniz=false"},
                                         {"naeq", "andrews=false"}}) {
    if (given.count(flag) > 0) assignments.emplace_back(assignment);
  }
  for (const auto& [flag, name] : {Meaning{"unidepth", "unification_depth"},
                                   {"unifiers", "unifiers"},
                                   {"primsubst", "primitives"}}) {
    if (given.count(flag) == 0) continue;
    const Option& option = *std::ranges::find(strategy_options(), name, &Option::name);
    const int value = std::min(number(given, flag, static_cast<int>(option.least), INT_MAX, 0),
                               static_cast<int>(option.most));
    assignments.push_back(
        std::string(name) + '=' +
        (option.choices.empty() ? std::to_string(value) : std::string(option.choices[value])));
  }
  std::ranges::copy(value_or_empty<Words>(given, "set"), std::back_inserter(assignments));
  return assignments;
}

ExternalRequest external_request(const po::variables_map& given) {
  const auto all = [&](const char* option) { return value_or_empty<Words>(given, option); };
  return {all("atp"),         all("atp-file"),
          all("atp-timeout"), all("atp-args"),
          all("atp-dialect"), number(given, "atp-max-jobs", 1, 1024, ExternalRequest().most_jobs)};
}

ProofFormat proof_format(const po::variables_map& given) {
  constexpr std::string_view kNames[] = {"tstp", "dot"};
  return choice<ProofFormat>(given, "proof-format", kNames)
      .value_or(given.count("proof") > 0 ? ProofFormat::kTstp : ProofFormat::kNone);
}

void read_limits(const po::variables_map& given, Request& request) {
  constexpr std::size_t kDefaultMegabytesPerCore = 1500;
  request.seconds = number(given, "timeout", 0.001, 1e8, request.seconds);
  request.cpu_seconds = number(given, "cpu-limit", 0.001, 1e8, request.cpu_seconds);
  Limits& limits = request.limits;
  limits.cores = std::min(number(given, "cores", 1, 1024, available_cores()), affordable_threads());
  const std::size_t megabytes =
      std::min(kDefaultMegabytesPerCore * limits.cores, (available_bytes() >> 20) * 9 / 10);
  limits.bytes = number<std::size_t>(given, "memory-limit", 1, 1U << 30, megabytes) << 20;
  limits.work = number<Work>(given, "work-limit", 1, kUnlimitedWork, kUnlimitedWork);
  limits.schedule = choice<Schedule>(given, "schedule", kScheduleNames).value_or(limits.schedule);
}

void read_output(const po::variables_map& given, Request& request) {
  request.proof = proof_format(given);
  request.verify = given.count("verify") > 0;
  request.statistics = given.count("statistics") > 0;
  request.json = given.count("json") > 0;
  if (given.count("trace") > 0) request.trace = given["trace"].as<std::string>();
  request.verbosity =
      static_cast<Verbosity>(number(given, "verbosity", 0, static_cast<int>(Verbosity::kSlices),
                                    static_cast<int>(request.verbosity)));
}

}  // namespace

Request parse_command_line(const std::vector<std::string>& arguments) {
  const po::variables_map given = parse(arguments);
  Request request;
  request.text = text_asked_for(given);
  if (!request.text.empty()) return request;
  read_files(given, request);
  read_task(given, request);
  read_limits(given, request);
  request.seed = number<std::uint64_t>(given, "seed", 0, ~std::uint64_t{0}, 0);
  request.logic = value_or_empty<std::string>(given, "logic");
  request.portfolio = value_or_empty<std::string>(given, "portfolio");
  request.strategy = value_or_empty<std::string>(given, "strategy");
  request.assignments = assignments_of(given);
  request.external = external_request(given);
  request.lambdas = choice<LambdaElimination>(given, "lambda-elim", kLambdaEliminationNames)
                        .value_or(request.lambdas);
  read_output(given, request);
  return request;
}

}  // namespace pride
