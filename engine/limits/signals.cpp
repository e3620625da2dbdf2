#include "engine/limits/signals.hpp"

#include <sys/signalfd.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "blackboard/stack_guard.hpp"

namespace pride {
namespace {

// Linux itself never sends these. The last two are real-time signals.
constexpr int kOverflowSignal = SIGSTKFLT;
constexpr int kCancellingSignal = NSIG - 3;
constexpr int kWakingSignal = NSIG - 4;

constexpr std::pair<int, const char*> kEndingSignals[] = {
    {SIGALRM, "SIGALRM"}, {SIGXCPU, "SIGXCPU"},          {SIGTERM, "SIGTERM"},
    {SIGINT, "SIGINT"},   {kCancellingSignal, "cancel"}, {kOverflowSignal, "stack overflow"}};

sigset_t ending_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const auto& [number, name] : kEndingSignals) sigaddset(&signals, number);
  return signals;
}

sigset_t awaited_signals() {
  sigset_t signals = ending_signals();
  sigaddset(&signals, kWakingSignal);
  return signals;
}

// Any other fault is a bug, and is not to pass for a lack of resources.
void handle_fault(int number, siginfo_t* fault, void* /*context*/) {
  if (is_beyond_stack(fault->si_addr)) {
    kill(getpid(), kOverflowSignal);
    while (true) pause();
  }
  std::signal(number, SIG_DFL);
  raise(number);
}

}  // namespace

void take_over_signals() {
  const sigset_t signals = awaited_signals();
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  // If it were inherited as ignored, the wardens' statuses and CPU time would be lost.
  std::signal(SIGCHLD, SIG_DFL);
  struct sigaction action {};
  action.sa_sigaction = handle_fault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &action, nullptr);
}

std::optional<Signal> wait_for_signal(Seconds longest) {
  const sigset_t signals = awaited_signals();
  const auto nanoseconds = std::chrono::duration_cast<std::chrono::nanoseconds>(longest).count();
  const timespec timeout{nanoseconds / std::nano::den, nanoseconds % std::nano::den};
  const int received = sigtimedwait(&signals, nullptr, &timeout);
  for (const auto& [number, name] : kEndingSignals) {
    if (number == received) return Signal{name, number == kOverflowSignal};
  }
  return std::nullopt;
}

void wake(pthread_t waiting) { pthread_kill(waiting, kWakingSignal); }

int open_ending_signals() {
  const sigset_t signals = ending_signals();
  return signalfd(-1, &signals, SFD_CLOEXEC);
}

void cancel_run(int process) { kill(process, kCancellingSignal); }

}  // namespace pride
