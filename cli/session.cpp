#include "cli/session.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "cli/configuration_file.hpp"
#include "cli/external_options.hpp"
#include "cli/report.hpp"
#include "core/base/checkpoint.hpp"
#include "engine/limits/watchdog.hpp"

// Only a build that records a profile has it. `_Exit` skips the handler that would call it.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" [[gnu::weak]] void __gcov_dump();

namespace pride {

Session::Session(Request request, Deliver deliver)
    : request_(std::move(request)), deliver_(std::move(deliver)) {
  if (deliver_) progress_.console.stop_drawing();
}

void Session::supervise(const std::function<void(const Engine&)>& task) {
  const auto work = [&] {
    // On a busy machine, the watchdog may wake too late.
    const Checkpoint checkpoint([&] {
      if (run_.gauge.resident_bytes() > run_.limits.search.bytes) throw std::bad_alloc();
    });
    try {
      configure();
      task({run_, settings_, progress_});
    } catch (const UsageError& error) {
      finish({Status::kUsageError, error.what()});
    } catch (...) {
      give_up(result_of_exception(run_));
    }
  };
  try {
    if (!watch_over(run_, work, [&](const Usage& usage) { progress_.draw_live_line(usage); }))
      give_up(result_of_interruption(run_));
  } catch (const std::system_error& error) {
    finish({Status::kMemoryOut, error.what()});
  }
}

void Session::work_on_problem(const std::function<void(const Engine&, LoadedTheory&)>& task) {
  // It outlives an exception, which is then reported without the time that freeing takes.
  LoadedTheory theory;
  supervise([&](const Engine& engine) {
    engine.listener.enter_phase("reading");
    theory.work_for(engine.run);
    if (request_.command == Command::kProve) theory.tell(engine.listener);
    theory.read_file(request_.problem, request_.reading);
    task(engine, theory);
  });
  std::abort();
}

void Session::configure() {
  settings_ = request_.settings;
  settings_.portfolio = portfolio_for(request_);
  choose_provers(request_, run_.provers, settings_.portfolio, progress_);
  progress_.open_trace();
}

void Session::give_up(const Result& result) {
  const std::shared_ptr<const Result> held = progress_.held();
  if (held == nullptr || held->transcript == nullptr) finish(held == nullptr ? result : *held);
  Result cut_short = result;
  cut_short.transcript = held->transcript;
  finish(cut_short);
}

void Session::finish(std::span<const Result> results) {
  std::string text;
  int exit_code = 0;
  // Before claiming the turn, so that limits hold while a huge proof is copied.
  try {
    for (const Result& result : results) {
      std::string more = report(request_, result, usage());
      text = text.empty() ? std::move(more) : std::move(text) + more;
      exit_code = std::max(exit_code, request_.stand_in == nullptr
                                          ? exit_code_of(result.status)
                                          : request_.stand_in->exit_code(result.status));
    }
  } catch (const std::bad_alloc&) {
    if (results[0].solutions.empty()) throw;
    finish({Status::kMemoryOut});
  }
  if (is_finishing_.test_and_set()) {
    while (true) pause();
  }
  Console& console = progress_.console;
  console.stop_drawing();
  for (const Result& result : request_.is_quiet ? std::span<const Result>() : results) {
    if (!result.message.empty()) console.say(Verbosity::kErrors, result.message);
    if (!result.advice.empty()) console.say(Verbosity::kWarnings, result.advice);
  }
  const std::error_code error = progress_.trace.close();
  if (error) console.say(Verbosity::kErrors, "cannot write the trace: " + error.message());
  finish_with(text, std::max(exit_code, error ? 1 : 0));
}

void Session::finish_with(std::string_view text, int exit_code) {
  // They need a few milliseconds, unless the machine is overloaded.
  constexpr Seconds kTimeForWardens{2};
  if (deliver_) {
    deliver_(text, exit_code);
  } else if (const std::error_code error = write_last(STDOUT_FILENO, text, run_.patience)) {
    progress_.console.say(Verbosity::kErrors, "cannot write the output: " + error.message());
    exit_code = std::max(exit_code, 1);
  }
  run_.provers.roster.disband(kTimeForWardens);
  if (__gcov_dump != nullptr) __gcov_dump();
  std::_Exit(exit_code);
}

}  // namespace pride
