#include "cli/report.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "cli/json.hpp"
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

// The answers, the formulas used, and the proofs or the model.
std::string details_of(const Result& result, const std::string& name, const std::string& comment) {
  std::string text;
  if (!result.answers.empty())
    text += comment + "SZS answers Tuple " + answer_list(result.answers) + " for " + name + '\n';
  if (result.used) text += comment + "Used: " + joined(*result.used, ", ") + '\n';
  for (const Solution& solution : result.solutions) {
    const std::string ending = std::string(solution.form) + " for " + name + '\n';
    if (!solution.caveat.empty()) text.append(comment).append(solution.caveat) += '\n';
    text.reserve(text.size() + solution.text.size() + 2 * (ending.size() + 32));
    text.append(comment + "SZS output start ")
        .append(ending)
        .append(solution.text)
        .append(comment + "SZS output end ")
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
  out << comment << "winner: " << result.winner.value_or("none") << '\n';
  return std::move(out).str();
}

std::string lines_for(const Request& request, const Result& result, const std::string& comment) {
  const std::string name = name_in_report(request, result);
  std::string text = details_of(result, name, comment);
  text.insert(
      0, comment + "SZS status " + std::string(name_of(result.status)) + " for " + name + '\n');
  if (request.statistics && result.agents) text += statistics_of(result, comment);
  return text;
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
    const std::string output = result.transcript != nullptr
                                   ? responses_in(request, result)
                                   : details_of(result, name_in_report(request, result), "% ");
    return json_report(request, result, output, usage);
  }
  if (result.transcript != nullptr) return responses_in(request, result);
  return lines_for(request, result,
                   std::ranges::any_of(result.solutions, &Solution::is_smtlib) ? "; " : "% ");
}

}  // namespace pride
