#include "cli/json.hpp"

#include <nlohmann/json.hpp>

namespace pride {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kReportVersion = 1;

std::string text_of(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json text_or_null(std::string_view text) { return text.empty() ? Json() : Json(text); }

Json describe(const AgentRow& agent) {
  const AgentStatistics& counts = agent.report.statistics;
  Json row;
  row["name"] = agent.report.name;
  row["state"] = name_of(agent.activity);
  row["work"] = counts.work;
  row["generated"] = counts.generated;
  row["processed"] = counts.processed;
  row["lemmas_in"] = counts.lemmas_in;
  row["lemmas_out"] = counts.lemmas_out;
  if (counts.subgoals != SubgoalCounts()) {
    row["subgoals"] = {{"posted", counts.subgoals.posted},
                       {"proved", counts.subgoals.proved},
                       {"refuted", counts.subgoals.refuted}};
  }
  return row;
}

Json names_of(const Features& features) {
  Json names = Json::array();
  for (std::size_t i = 0; i < kFeatures.size(); ++i) {
    if (features[i]) names.push_back(kFeatures[i].name);
  }
  return names;
}

}  // namespace

std::string json_string(std::string_view text) { return text_of(text); }

std::string json_report(const Request& request, const Result& result, std::string_view details,
                        const Usage& usage) {
  Json report;
  if (request.id) {
    report["protocol"] = kProtocolVersion;
    report["id"] = Json::parse(*request.id);
  }
  report["version"] = kReportVersion;
  report["problem"] = text_or_null(request.problem);
  report["status"] = name_of(result.status);
  report["stopped_by"] = text_or_null(result.stopped_by == nullptr ? "" : result.stopped_by);
  report["message"] = text_or_null(result.message);
  report["output"] = text_or_null(details);
  report["wall_seconds"] = usage.wall.count();
  report["cpu_seconds"] = usage.cpu.count();
  report["peak_resident_bytes"] = peak_resident_bytes();
  report["winner"] = text_or_null(result.winner.value_or(""));
  Json& agents = report["agents"] = Json::array();
  for (const AgentRow& agent : result.agents.value_or(std::vector<AgentRow>()))
    agents.push_back(describe(agent));
  if (const std::string& name = result.name.empty() ? request.conjecture : result.name;
      !name.empty())
    report["conjecture"] = name;
  if (!result.advice.empty()) report["advice"] = result.advice;
  if (!result.answers.empty()) report["answers"] = result.answers;
  if (result.used) report["used"] = *result.used;
  if (result.features && request.statistics) report["features"] = names_of(*result.features);
  return text_of(report) + '\n';
}

}  // namespace pride
