#include "cli/json.hpp"

#include <nlohmann/json.hpp>

#include "cli/run.hpp"

namespace pride {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kReportVersion = 1;

std::string text_of(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json text_or_null(std::string_view text) { return text.empty() ? Json() : Json(text); }

Json describe(const AgentReport& report, Activity activity) {
  const AgentStatistics& counts = report.statistics;
  return {{"name", report.name},
          {"state", name_of(activity)},
          {"work", counts.work},
          {"generated", counts.generated},
          {"processed", counts.processed},
          {"lemmas_in", counts.lemmas_in},
          {"lemmas_out", counts.lemmas_out}};
}

}  // namespace

std::string json_string(std::string_view text) { return text_of(text); }

std::string json_report(const Run& run, Status status, std::string_view details,
                        std::string_view complaint) {
  const Outcome outcome = run.verdict.outcome().value_or(Outcome{});
  const bool has_winner = outcome.winner && exit_code_of(status) == 0;
  // In this order, since agents may still be joining.
  const std::vector<Activity> activities = run.scheduler.activities();
  const std::vector<AgentReport> reports = run.scheduler.reports();
  Json agents = Json::array();
  for (std::size_t i = 0; i < activities.size(); ++i)
    agents.push_back(describe(reports[i], activities[i]));
  const Usage usage = run.gauge.read();
  const char* interruption = run.interruption;
  return text_of(
             {{"version", kReportVersion},
              {"problem", text_or_null(run.request.problem)},
              {"status", name_of(status)},
              {"stopped_by", interruption == nullptr || has_winner ? Json() : Json(interruption)},
              {"message", text_or_null(complaint)},
              {"output", text_or_null(details)},
              {"wall_seconds", usage.wall.count()},
              {"cpu_seconds", usage.cpu.count()},
              {"peak_resident_bytes", peak_resident_bytes()},
              {"winner", has_winner ? Json(reports[*outcome.winner].name) : Json()},
              {"agents", agents}}) +
         '\n';
}

}  // namespace pride
