// Faults that no input is known to cause, so the program cannot be made to show them.
#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "cli/session.hpp"
#include "core/tptp/loader.hpp"
#include "engine/contest.hpp"
#include "engine/limits/signals.hpp"

namespace pride {
namespace {

using testing::HasSubstr;

std::string alarm_for(std::string_view proof, bool is_good) {
  Meter meter;
  const SyntaxTree problem =
      parse_problem_text("fof(truth, axiom, p). fof(lie, axiom, $false).", meter);
  const Request request;
  const Run run(request.limits);
  Progress progress(request, run);
  testing::internal::CaptureStderr();
  EXPECT_EQ(verify_proof(problem, proof, "sloppy", Verdict(), progress), is_good);
  return testing::internal::GetCapturedStderr();
}

TEST(Verify, RaisesTheAlarmForABadProofOnly) {
  EXPECT_EQ(alarm_for("fof(s1, axiom, $false, file('p',lie)).", true), "");
  const std::string alarm = alarm_for("fof(s1, axiom, $false, file('p',truth)).", false);
  EXPECT_THAT(alarm, HasSubstr("BUG: the proof of agent `sloppy` fails verification"));
  EXPECT_THAT(alarm, HasSubstr("step `s1`"));
}

// Large frames leave most pages untouched, and stay within what ThreadSanitizer can follow.
int recurse(int depth) {
  volatile char frame[1 << 14];
  frame[0] = 0;
  return depth < 0 ? 0 : recurse(depth + 1) + frame[0];
}

// Standard output joins standard error, where the death test reads.
void supervise(const std::function<void(const Engine&)>& task) {
  dup2(STDERR_FILENO, STDOUT_FILENO);
  take_over_signals();
  Session(parse_command_line({"deep.p", "--cores", "2"})).supervise(task);
}

void overflow_in_worker(const Engine& engine) {
  Verdict verdict;
  Scheduler scheduler(verdict, engine.run.limits.search, [] { return 0; });
  for (int i = 0; i < 2; ++i) {
    scheduler.add("deep", 1, [first = std::this_thread::get_id()] {
      if (std::this_thread::get_id() == first) pause();
      recurse(0);
      return nullptr;
    });
  }
  scheduler.run();
}

constexpr const char* kOverflowReport = "too deep for the stack\n% SZS status ResourceOut for deep";

TEST(StackDeathTest, AnOverflowWhileReadingGivesAStatus) {
  EXPECT_EXIT(supervise([](const Engine&) { recurse(0); }), testing::ExitedWithCode(1),
              kOverflowReport);
}

TEST(StackDeathTest, AnOverflowInAWorkerGivesAStatus) {
  EXPECT_EXIT(supervise(overflow_in_worker), testing::ExitedWithCode(1), kOverflowReport);
}

TEST(StackDeathTest, AnotherFaultIsStillACrash) {
  EXPECT_EXIT(supervise([](const Engine&) { raise(SIGSEGV); }), testing::KilledBySignal(SIGSEGV),
              "");
}

}  // namespace
}  // namespace pride
