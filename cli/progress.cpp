#include "cli/progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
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

// Empty if none is running.
std::string describe(const std::vector<AgentRow>& agents) {
  std::string running;
  std::uint64_t processed = 0;
  for (const auto& [report, activity] : agents) {
    processed += report.statistics.processed;
    if (activity == Activity::kRunning) running += ' ' + report.name;
  }
  if (running.empty()) return "";
  const auto count = [&](Activity activity) {
    return std::ranges::count(agents, activity, &AgentRow::activity);
  };
  const auto retired = count(Activity::kRetired);
  std::ostringstream text;
  text << "  " << processed << " clauses  "
       << std::ssize(agents) - count(Activity::kFinished) - retired << " agents";
  if (retired > 0) text << " (" << retired << " retired)";
  return text.str() + ':' + running;
}

}  // namespace

void Progress::open_trace() {
  if (!request_.trace) return;
  const std::string& path = *request_.trace;
  if (std::error_code absent; std::filesystem::equivalent(path, request_.problem, absent))
    throw UsageError("--trace would overwrite the problem");
  if (const std::error_code error = trace.open(path))
    throw UsageError("--trace: cannot write " + mention(path) + ": " + error.message());
}

void Progress::draw_live_line(const Usage& usage) {
  if (!console.can_draw()) return;
  const std::string agents = describe(run_.agents());
  const bool reads_input = request_.problem == "-" || request_.solution == "-";
  const bool may_be_typing = agents.empty() && reads_input && isatty(STDIN_FILENO) != 0;
  if (may_be_typing) return;
  console.draw(in_seconds(usage.wall, 1) + "  " + std::to_string(usage.resident_bytes >> 20) +
               " MB  " + phase_.load() + agents);
}

void Progress::enter_phase(const char* phase) {
  phase_ = phase;
  log(Verbosity::kPhases, phase);
}

void Progress::warn(std::string_view message) {
  console.say(Verbosity::kWarnings, "warning: " + std::string(message));
}

void Progress::raise_alarm(std::string_view message) {
  console.say(Verbosity::kErrors, "BUG: " + std::string(message));
}

void Progress::note_slice(const Slice& slice) {
  trace.record(slice);
  if (!console.shows(Verbosity::kAgentsEnding)) return;
  const std::string agent = "agent " + harmless(slice.agent);
  if (slice.before == Activity::kUnstarted) log(Verbosity::kAgentsStarting, agent + " started");
  log(Verbosity::kSlices, agent + " did " + std::to_string(slice.work) + " units on core " +
                              std::to_string(slice.core));
  if (slice.after == Activity::kFinished || slice.after == Activity::kRetired)
    log(Verbosity::kAgentsEnding, agent + ' ' + std::string(name_of(slice.after)));
}

void Progress::note_lessons(std::string_view file) {
  const std::string& path = request_.lessons;
  if (std::error_code absent; std::filesystem::equivalent(path, request_.problem, absent))
    throw UsageError("the lessons would overwrite the problem");
  if (!(std::ofstream(path, std::ios::binary) << file << std::flush)) {
    throw UsageError("cannot write the lessons to " + mention(path) + ": " +
                     std::generic_category().message(errno));
  }
}

void Progress::log(Verbosity level, const std::string& message) {
  if (console.shows(level))
    console.say(level, in_seconds(Clock::now() - run_.gauge.start(), 3) + ": " + message);
}

}  // namespace pride
