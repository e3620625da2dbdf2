#include "cli/watchdog.hpp"

#include <chrono>
#include <csignal>

namespace pride {
namespace {

sigset_t ending_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGALRM, SIGXCPU, SIGTERM, SIGINT}) sigaddset(&signals, signal);
  return signals;
}

void wait_for_signal(std::chrono::duration<double> limit) {
  using std::chrono::nanoseconds;
  const sigset_t signals = ending_signals();
  const auto deadline =
      std::chrono::steady_clock::now() + std::chrono::duration_cast<nanoseconds>(limit);
  for (nanoseconds left{}; (left = deadline - std::chrono::steady_clock::now()).count() > 0;) {
    const timespec timeout{left.count() / std::nano::den, left.count() % std::nano::den};
    if (sigtimedwait(&signals, nullptr, &timeout) > 0) return;
  }
}

}  // namespace

void block_signals() {
  const sigset_t signals = ending_signals();
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
}

void watch(double seconds, Verdict& verdict, Reporter& reporter) {
  wait_for_signal(std::chrono::duration<double>(seconds));
  // The run gets a moment to report for itself, and longer if it has a result to print.
  const bool is_too_late = verdict.settle({Outcome::Kind::kOutOfTime});
  wait_for_signal(std::chrono::milliseconds(is_too_late ? 50 : 500));
  reporter.finish(Status::kTimeout);
}

}  // namespace pride
