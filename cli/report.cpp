#include "cli/report.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "cli/json.hpp"
#include "core/coq/export.hpp"
#include "core/smtlib/script.hpp"
#include "core/text/joining.hpp"
#include "engine/transcript.hpp"

namespace pride {
namespace {

std::string name_in_report(const Request& request, const Result& result) {
  std::string name =
      request.problem == "-" ? "stdin" : request.problem.substr(request.problem.rfind('/') + 1);
  if (!request.conjecture.empty()) name = request.conjecture;
  if (!result.name.empty()) name = result.name;
  // A name must not be able to start a line of its own.
  std::ranges::replace_if(
      name, [](unsigned char letter) { return letter < ' '; }, '?');
  return name.empty() ? "unknown" : name;
}

// How the SZS lines are written.
struct Manner {
  std::string comment;
  std::string ending;
  std::string_view refutation = "Refutation";
};

Manner manner_of(const Request& request, const Result& result, const std::string& comment) {
  const std::string ending = " for " + name_in_report(request, result) + '\n';
  const StandIn* stand_in = request.stand_in;
  if (stand_in == nullptr || comment != "% ") return {comment, ending};
  return {stand_in->comment, stand_in->names_problem ? ending : "\n", stand_in->refutation};
}

// The answers and the formulas used.
std::string findings_of(const Result& result, const Manner& manner) {
  std::string text;
  if (!result.answers.empty())
    text += manner.comment + "SZS answers Tuple " + answer_list(result.answers) + manner.ending;
  if (result.used) text += manner.comment + "Used: " + joined(*result.used, ", ") + '\n';
  return text;
}

std::string solutions_of(const Result& result, const Manner& manner) {
  std::string text;
  for (const Solution& solution : result.solutions) {
    const std::string ending =
        std::string(solution.form == "Refutation" ? manner.refutation : solution.form) +
        manner.ending;
    if (!solution.caveat.empty()) text.append(manner.comment).append(solution.caveat) += '\n';
    text.reserve(text.size() + solution.text.size() + 2 * (ending.size() + 32));
    text.append(manner.comment + "SZS output start ")
        .append(ending)
        .append(solution.text)
        .append(manner.comment + "SZS output end ")
        .append(ending);
  }
  return text;
}

// A table of comments, with a row for each agent that ran.
std::string statistics_of(const Result& result, const std::string& comment) {
  std::ostringstream out;
  if (result.features) {
    out << comment << "features:";
    for (std::size_t i = 0; i < kFeatures.size(); ++i) {
      if ((*result.features)[i]) out << ' ' << kFeatures[i].name;
    }
    out << '\n';
  }
  const auto row = [&](std::string_view name, const auto&... cells) {
    out << comment << std::left << std::setw(24) << name << std::right;
    ((out << ' ' << std::setw(12) << cells), ...);
    out << '\n';
  };
  row("agent", "work", "generated", "processed", "lemmas-in", "lemmas-out");
  for (const AgentRow& agent : result.agents.value()) {
    const auto& [name, counts] = agent.report;
    if (counts.work > 0)
      row(name, counts.work, counts.generated, counts.processed, counts.lemmas_in,
          counts.lemmas_out);
  }
  for (const AgentRow& agent : result.agents.value()) {
    const SubgoalCounts& subgoals = agent.report.statistics.subgoals;
    if (subgoals == SubgoalCounts()) continue;
    out << comment << "subgoals of " << agent.report.name << ": " << subgoals.posted << " posted, "
        << subgoals.proved << " proved, " << subgoals.refuted << " refuted\n";
  }
  out << comment << "winner: " << result.winner.value_or("none") << '\n';
  return std::move(out).str();
}

std::string status_line(const Request& request, const Result& result, const Manner& manner) {
  const Status status =
      request.stand_in == nullptr ? result.status : request.stand_in->respell(result.status);
  return manner.comment + "SZS status " + std::string(name_of(status)) + manner.ending;
}

std::string lines_for(const Request& request, const Result& result, const std::string& comment) {
  const Manner manner = manner_of(request, result, comment);
  std::string text = solutions_of(result, manner);
  text.insert(0, status_line(request, result, manner) + findings_of(result, manner));
  if (request.statistics && result.agents) text += statistics_of(result, manner.comment);
  return text;
}

// The whole output is to be a file for Coq.
std::string coq_file(const Request& request, const Result& result) {
  const Manner manner = manner_of(request, result, "% ");
  std::string remarks = status_line(request, result, manner) + findings_of(result, manner);
  if (request.statistics && result.agents) remarks += statistics_of(result, manner.comment);
  return coq::comment('\n' + remarks) + '\n' + result.solutions[0].text;
}

// What the SMT-LIB standard prescribes, with the usual lines as comments after each check.
std::string responses_in(const Request& request, const Result& whole) {
  const std::vector<Transcript::Response> responses = whole.transcript->responses();
  if (exit_code_of(whole.status) == 2)
    return smtlib::error_response(whole.message) + '\n' + lines_for(request, whole, "; ");
  if (responses.empty()) return "unknown\n" + lines_for(request, whole, "; ");
  std::string text;
  for (const auto& [response, is_check, result] : responses) {
    text += response + '\n';
    if (is_check) text += lines_for(request, result ? *result : whole, "; ");
  }
  return text;
}

}  // namespace

std::string report(const Request& request, const Result& result, const Usage& usage) {
  if (request.json) {
    const Manner manner = manner_of(request, result, "% ");
    const std::string output = result.transcript != nullptr
                                   ? responses_in(request, result)
                                   : findings_of(result, manner) + solutions_of(result, manner);
    return json_report(request, result, output, usage);
  }
  if (result.transcript != nullptr) return responses_in(request, result);
  const Notation notation =
      result.solutions.size() == 1 ? result.solutions[0].notation : Notation::kTptp;
  if (notation == Notation::kCoq) return coq_file(request, result);
  return lines_for(request, result, notation == Notation::kSmtLib ? "; " : "% ");
}

}  // namespace pride
