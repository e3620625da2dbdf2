#include "cli/progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <iomanip>
#include <sstream>

#include "core/text/source.hpp"

namespace pride {
namespace {

std::string in_seconds(Seconds time, int decimals) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(decimals) << time.count() << " s";
  return text.str();
}

void log(Run& run, Verbosity level, const std::string& message) {
  run.console.say(level, in_seconds(Clock::now() - run.gauge.start(), 3) + ": " + message);
}

void log_slice(Run& run, const Slice& slice) {
  const std::string agent = "agent " + harmless(slice.agent);
  if (slice.before == Activity::kUnstarted)
    log(run, Verbosity::kAgentsStarting, agent + " started");
  if (run.console.shows(Verbosity::kSlices)) {
    log(run, Verbosity::kSlices,
        agent + " did " + std::to_string(slice.work) + " units on core " +
            std::to_string(slice.core));
  }
  if (slice.after == Activity::kFinished || slice.after == Activity::kRetired)
    log(run, Verbosity::kAgentsEnding, agent + ' ' + std::string(name_of(slice.after)));
}

void open_trace(Run& run) {
  const std::string& path = run.request.trace.value();
  if (std::error_code absent; std::filesystem::equivalent(path, run.request.problem, absent))
    throw UsageError("--trace would overwrite the problem");
  if (const std::error_code error = run.trace.open(path))
    throw UsageError("--trace: cannot write " + mention(path) + ": " + error.message());
}

// Empty if none is running.
std::string describe_agents(const Scheduler& scheduler) {
  const std::vector<Activity> activities = scheduler.activities();
  const std::vector<AgentReport> reports = scheduler.reports();
  std::string running;
  std::uint64_t processed = 0;
  for (std::size_t i = 0; i < activities.size(); ++i) {
    processed += reports[i].statistics.processed;
    if (activities[i] == Activity::kRunning) running += ' ' + reports[i].name;
  }
  if (running.empty()) return "";
  const auto count = [&](Activity activity) { return std::ranges::count(activities, activity); };
  const auto retired = count(Activity::kRetired);
  std::ostringstream text;
  text << "  " << processed << " clauses  "
       << std::ssize(activities) - count(Activity::kFinished) - retired << " agents";
  if (retired > 0) text << " (" << retired << " retired)";
  return text.str() + ':' + running;
}

}  // namespace

void enter_phase(Run& run, const char* phase) {
  run.phase = phase;
  if (run.console.shows(Verbosity::kPhases)) log(run, Verbosity::kPhases, phase);
}

void follow_slices(Run& run) {
  if (run.request.trace) open_trace(run);
  const bool logs = run.console.shows(Verbosity::kAgentsEnding);
  if (!run.request.trace && !logs) return;
  run.scheduler.observe([&run, logs](const Slice& slice) {
    run.trace.record(slice);
    if (logs) log_slice(run, slice);
  });
}

void draw_live_line(Run& run, const Usage& usage) {
  if (!run.console.can_draw()) return;
  const std::string agents = describe_agents(run.scheduler);
  const bool reads_input = run.request.problem == "-" || run.request.solution == "-";
  const bool may_be_typing = agents.empty() && reads_input && isatty(STDIN_FILENO) != 0;
  if (may_be_typing) return;
  run.console.draw(in_seconds(usage.wall, 1) + "  " + std::to_string(usage.resident_bytes >> 20) +
                   " MB  " + run.phase.load() + agents);
}

}  // namespace pride
