#include "cli/command_line.hpp"

#include <boost/program_options.hpp>
#include <charconv>
#include <sstream>

#include "cli/machine.hpp"
#include "strategies/portfolio.hpp"

namespace pride {
namespace {

namespace po = boost::program_options;
using Words = std::vector<std::string>;

// Agents count about two thirds of the memory that they make the process hold.
constexpr std::size_t kCountedPerMegabyte = (std::size_t{2} << 20) / 3;
constexpr std::size_t kDefaultMegabytesPerCore = 1500;

po::options_description visible_options() {
  const auto value = [](const char* name) { return po::value<std::string>()->value_name(name); };
  const auto values = [](const char* name) { return po::value<Words>()->value_name(name); };
  po::options_description options("Options", 100);
  // clang-format off
  options.add_options()
      ("timeout,t", value("SECONDS"), "wall-clock limit (60)")
      ("proof,p", "print the proof in TSTP")
      ("proof-format", value("tstp|dot"), "print the proof in TSTP, or as a Graphviz graph")
      ("verify", "accept a proof only once the checker has verified it")
      ("logic", value("SPEC"), "supply or replace the logic, as in '$modal == [...]'")
      ("cores", value("N"), "agents that run at once (the cores available)")
      ("memory-limit", value("MB"), "memory at which agents are retired (1500 for each core)")
      ("work-limit", value("UNITS"), "stop after this much work, whatever the machine's load")
      ("seed", value("N"), "shuffle the input and vary random choices (0: do not shuffle)")
      ("portfolio", value("FILE|NAME"), "the agents to run, in JSON (default)")
      ("strategy", value("NAME"), "run only this agent of the portfolio")
      ("set", values("OPTION=VALUE"), "change a strategy option in every agent")
      ("atp,a", values("NAME[=PATH]|auto"), "cooperate with this prover, or with all on $PATH")
      ("atp-timeout,e", values("NAME=SECONDS"), "running time of each of its processes (30)")
      ("atp-args,x", values("NAME=ARGUMENTS"), "pass it these words too")
      ("atp-dialect", values("NAME=DIALECT"), "write to it in th1, th0, tf1 or tf0")
      ("atp-max-jobs", value("N"), "processes of each prover that exist at once (16)")
      ("atp-file", values("FILE"), "read more prover descriptions, in JSON")
      ("lambda-elim", value("METHOD"), "for tf1 and tf0: ski or lambda-lifting (the latter)")
      ("to", value("th1|th0|tf1|tf0"), "the dialect for convert")
      ("statistics", "print each agent's work, clauses and lemmas")
      ("schema", "print the JSON Schema of portfolios, with every strategy option")
      ("version", "print the version")
      ("help,h", "print this text");
  // clang-format on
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
  po::options_description options = visible_options();
  options.add_options()("problem", po::value<std::vector<std::string>>());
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
  if (given.count("help") == 0) return "";
  std::ostringstream help;
  help << "Usage: pride PROBLEM [OPTIONS]\n"
       << "       pride check PROBLEM SOLUTION [-t SECONDS]\n"
       << "       pride convert PROBLEM --to DIALECT\n\n"
       << "Proves a TPTP problem, or reads one from standard input if PROBLEM is -.\n"
       << "With check, verifies the proof that pride -p has printed to SOLUTION.\n"
       << "With convert, prints the problem in another dialect.\n"
       << "Exit status: 0 settled or verified, 1 not so, 2 bad input or usage.\n\n"
       << visible_options();
  return help.str();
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

ExternalRequest external_request(const po::variables_map& given) {
  const auto all = [&](const char* option) { return value_or_empty<Words>(given, option); };
  return {all("atp"),         all("atp-file"),
          all("atp-timeout"), all("atp-args"),
          all("atp-dialect"), number(given, "atp-max-jobs", 1, 1024, ExternalRequest().most_jobs)};
}

ProofFormat proof_format(const po::variables_map& given) {
  if (given.count("proof-format") == 0)
    return given.count("proof") > 0 ? ProofFormat::kTstp : ProofFormat::kNone;
  const auto& name = given["proof-format"].as<std::string>();
  if (name == "tstp") return ProofFormat::kTstp;
  if (name == "dot") return ProofFormat::kDot;
  throw UsageError("--proof-format takes tstp or dot, not '" + name + "'");
}

}  // namespace

Request parse_command_line(const std::vector<std::string>& arguments) {
  const po::variables_map given = parse(arguments);
  Request request;
  request.text = text_asked_for(given);
  if (!request.text.empty()) return request;
  read_files(given, request);
  request.seconds = number(given, "timeout", 0.001, 1e8, request.seconds);
  request.limits.cores = number(given, "cores", 1, 1024, available_cores());
  request.limits.bytes =
      kCountedPerMegabyte * number<std::size_t>(given, "memory-limit", 1, 1U << 30,
                                                kDefaultMegabytesPerCore * request.limits.cores);
  request.limits.work = number<Work>(given, "work-limit", 1, kUnlimitedWork, kUnlimitedWork);
  request.seed = number<std::uint64_t>(given, "seed", 0, ~std::uint64_t{0}, 0);
  request.logic = value_or_empty<std::string>(given, "logic");
  request.portfolio = value_or_empty<std::string>(given, "portfolio");
  request.strategy = value_or_empty<std::string>(given, "strategy");
  request.assignments = value_or_empty<std::vector<std::string>>(given, "set");
  request.external = external_request(given);
  request.lambdas = choice<LambdaElimination>(given, "lambda-elim", kLambdaEliminationNames)
                        .value_or(request.lambdas);
  request.proof = proof_format(given);
  request.verify = given.count("verify") > 0;
  request.statistics = given.count("statistics") > 0;
  return request;
}

}  // namespace pride
