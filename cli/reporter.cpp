#include "cli/reporter.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "cli/json.hpp"
#include "cli/result.hpp"
#include "cli/run.hpp"

namespace pride {

Reporter::Reporter(Run& run)
    : run_(run), name_(run.request.problem.substr(run.request.problem.rfind('/') + 1)) {
  if (name_.empty()) name_ = "unknown";
  if (run.request.problem == "-") name_ = "stdin";
  // A name must not be able to start a line of its own.
  std::ranges::replace_if(
      name_, [](unsigned char letter) { return letter < ' '; }, '?');
}

void Reporter::finish(Status status, std::string_view details, std::string_view complaint) {
  std::string text;
  // Before claiming the turn, so that limits hold while a huge proof is copied.
  try {
    text = run_.request.json ? json_report(run_, status, details, complaint)
                             : szs_report(status, details);
  } catch (const std::bad_alloc&) {
    if (details.empty()) throw;
    finish(Status::kMemoryOut);
  }
  if (is_finishing_.test_and_set()) {
    while (true) pause();
  }
  run_.console.stop_drawing();
  if (!complaint.empty()) run_.console.say(Verbosity::kErrors, complaint);
  const std::error_code error = run_.trace.close();
  if (error) run_.console.say(Verbosity::kErrors, "cannot write the trace: " + error.message());
  finish_with(text, std::max(exit_code_of(status), error ? 1 : 0));
}

void Reporter::finish_with(std::string_view text, int exit_code) {
  // They need a few milliseconds, unless the machine is overloaded.
  constexpr Seconds kTimeForWardens{2};
  const std::error_code error = write_last(STDOUT_FILENO, text, run_.patience);
  if (error) run_.console.say(Verbosity::kErrors, "cannot write the output: " + error.message());
  run_.provers.roster.disband(kTimeForWardens);
  std::_Exit(std::max(exit_code, error ? 1 : 0));
}

std::string Reporter::szs_report(Status status, std::string_view details) const {
  std::ostringstream statistics;
  if (const auto outcome = run_.verdict.outcome(); outcome && run_.request.statistics)
    print_statistics(statistics, run_.scheduler.reports(), *outcome);
  std::string text = "% SZS status " + std::string(name_of(status)) + " for " + name_ + '\n';
  text.reserve(text.size() + details.size() + statistics.view().size());
  text.append(details).append(statistics.view());
  return text;
}

}  // namespace pride
