#include "cli/report.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "cli/json.hpp"
#include "core/text/joining.hpp"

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
std::string details_of(const Result& result, const std::string& name) {
  std::string text;
  if (!result.answers.empty())
    text += "% SZS answers Tuple " + answer_list(result.answers) + " for " + name + '\n';
  if (result.used) text += "% Used: " + joined(*result.used, ", ") + '\n';
  for (const Solution& solution : result.solutions) {
    const std::string ending = std::string(solution.form) + " for " + name + '\n';
    if (!solution.caveat.empty()) text.append("% ").append(solution.caveat) += '\n';
    text.reserve(text.size() + solution.text.size() + 2 * (ending.size() + 32));
    text.append("% SZS output start ")
        .append(ending)
        .append(solution.text)
        .append("% SZS output end ")
        .append(ending);
  }
  return text;
}

// A table of `%` comments, with a row for each agent that ran.
std::string statistics_of(const Result& result) {
  std::ostringstream out;
  if (result.features) {
    out << "% features:";
    for (std::size_t i = 0; i < kFeatures.size(); ++i) {
      if ((*result.features)[i]) out << ' ' << kFeatures[i].name;
    }
    out << '\n';
  }
  const auto row = [&](std::string_view name, const auto&... cells) {
    out << "% " << std::left << std::setw(24) << name << std::right;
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
  out << "% winner: " << result.winner.value_or("none") << '\n';
  return std::move(out).str();
}

}  // namespace

std::string report(const Request& request, const Result& result, const Usage& usage) {
  const std::string name = name_in_report(request, result);
  std::string text = details_of(result, name);
  if (request.json) return json_report(request, result, text, usage);
  text.insert(0, "% SZS status " + std::string(name_of(result.status)) + " for " + name + '\n');
  if (request.statistics && result.agents) text += statistics_of(result);
  return text;
}

}  // namespace pride
