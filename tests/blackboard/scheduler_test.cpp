#include "blackboard/scheduler.hpp"

#include <gtest/gtest.h>

#include <thread>

namespace pride {
namespace {

using Kind = Outcome::Kind;
using State = Agent::State;

// What a stand-in agent does. Each slice uses up its budget.
struct Script {
  std::function<State(Work done)> after_slice = [](Work) { return State::kWorking; };
  std::function<bool()> has_news = [] { return false; };
  double promise = 1;
  std::size_t bytes = 0;
};

class Actor final : public Agent {
 public:
  Actor(Script script, std::atomic<std::size_t>& resident)
      : script_(std::move(script)), resident_(resident) {
    resident_ += script_.bytes;
  }
  ~Actor() override { resident_ -= script_.bytes; }

  State step(Work budget) override { return script_.after_slice(work_ += budget); }
  bool has_news() const override { return script_.has_news(); }
  double promise() const override { return script_.promise; }
  AgentStatistics statistics() const override { return {work_}; }
  std::size_t bytes() const override { return script_.bytes; }

 private:
  Script script_;
  std::atomic<std::size_t>& resident_;
  Work work_ = 0;  // not atomic, so ThreadSanitizer checks that slices are ordered
};

constexpr Work kLongRun = 2'000'000'000;

class SchedulerTest : public testing::Test {
 protected:
  void limit(const Limits& limits) {
    scheduler.emplace(verdict, limits, [this] { return resident.load(); });
  }
  void add(const Script& script, double share = 1, Forecast forecast = {}) {
    scheduler->add(
        "actor", share, [this, script] { return std::make_unique<Actor>(script, resident); },
        std::move(forecast));
  }
  Kind run() {
    scheduler->run();
    return verdict.outcome().value().kind;
  }
  double work_of(std::size_t agent) {
    return static_cast<double>(scheduler->reports().at(agent).statistics.work);
  }

  std::atomic<std::size_t> resident = 0;
  Verdict verdict;
  std::optional<Scheduler> scheduler;
};

TEST_F(SchedulerTest, FallsBackOnAnAnswerWhenTheWorkRunsOut) {
  limit({.work = kLongRun});
  add({});
  verdict.fall_back_on({Kind::kRefuted, 0});
  EXPECT_EQ(run(), Kind::kRefuted);
  EXPECT_GE(work_of(0), kLongRun);
}

TEST_F(SchedulerTest, DividesTheWorkByShareAndPromise) {
  limit({.work = kLongRun});
  add({});
  add({}, 3);
  add({.promise = 0.5});
  EXPECT_EQ(run(), Kind::kOutOfWork);
  EXPECT_NEAR(work_of(1) / work_of(0), 3, 0.2);
  EXPECT_NEAR(work_of(2) / work_of(0), 0.5, 0.05);
  EXPECT_EQ(work_of(0) + work_of(1) + work_of(2), kLongRun);
}

TEST_F(SchedulerTest, ForecastsDealOutMostOfThePooledShares) {
  limit({.work = kLongRun});
  add({});
  add({}, 1, [](const AgentStatistics&) { return 1e-9; });
  add({}, 1, [](const AgentStatistics& so_far) { return so_far.work == 0 ? 1e-12 : 5; });
  run();
  EXPECT_NEAR(work_of(1) / work_of(0), 0.2, 0.02);
  EXPECT_NEAR(work_of(2) / work_of(0), 1.8, 0.1);
}

TEST_F(SchedulerTest, RoundRobinIgnoresShareAndPromise) {
  limit({.work = kLongRun, .schedule = Schedule::kRoundRobin});
  add({});
  add({}, 3);
  add({.promise = 0.5});
  EXPECT_EQ(run(), Kind::kOutOfWork);
  EXPECT_NEAR(work_of(1) / work_of(0), 1, 0.02);
  EXPECT_NEAR(work_of(2) / work_of(0), 1, 0.02);
}

TEST_F(SchedulerTest, StarvesNoAgent) {
  limit({.work = kLongRun});
  add({}, 1000);
  add({}, 1000);
  add({}, 1);
  run();
  EXPECT_GT(work_of(2), 0);
}

TEST_F(SchedulerTest, RunsNoMoreSlicesAtOnceThanThereAreCores) {
  limit({.cores = 3, .work = kLongRun});
  std::atomic<int> running = 0;
  std::atomic<bool> was_crowded = false;
  for (int i = 0; i < 8; ++i) {
    add({[&](Work) {
      if (++running > 3) was_crowded = true;
      std::this_thread::yield();
      --running;
      return State::kWorking;
    }});
  }
  EXPECT_EQ(run(), Kind::kOutOfWork);
  EXPECT_FALSE(was_crowded);
}

TEST_F(SchedulerTest, TheFirstAnswerCancelsASliceThatWouldNeverEnd) {
  limit({.cores = 2});
  std::atomic<bool> is_spinning = false;
  add({[&](Work) -> State {
    is_spinning = true;
    for (Meter meter(verdict.stop_flag());;) meter.tick();
  }});
  add({[&](Work) {
    while (!is_spinning) std::this_thread::yield();
    verdict.settle({Kind::kRefuted, 1});
    return State::kFinished;
  }});
  EXPECT_EQ(run(), Kind::kRefuted);
  EXPECT_EQ(verdict.outcome()->winner, 1);
}

TEST_F(SchedulerTest, KeepsAnAnswerThatComesWhileAnAgentIsBeingMade) {
  limit({});
  scheduler->add("late", 1, [&] {
    verdict.settle({Kind::kRefuted});
    Meter(verdict.stop_flag()).tick();
    return std::make_unique<Actor>(Script(), resident);
  });
  EXPECT_EQ(run(), Kind::kRefuted);
}

TEST_F(SchedulerTest, WakesAWaitingAgentOnlyForNews) {
  limit({.cores = 2});
  std::atomic<bool> news = false;
  int slices = 0;
  add({[&](Work) { return ++slices == 1 ? State::kWaiting : State::kFinished; },
       [&] { return news.load(); }});
  add({[&](Work done) { return (news = done > kLongRun) ? State::kFinished : State::kWorking; }});
  add({[](Work) { return State::kWaiting; }});
  EXPECT_EQ(run(), Kind::kExhausted);
  EXPECT_EQ(slices, 2);
  EXPECT_LT(work_of(2), work_of(0));
}

TEST_F(SchedulerTest, RetiresTheAgentThatHoldsMostMemory) {
  limit({.work = kLongRun, .bytes = 1000});
  add({.bytes = 300});
  add({.bytes = 900});
  EXPECT_EQ(run(), Kind::kOutOfWork);
  EXPECT_LT(work_of(1), work_of(0) / 100);
}

TEST_F(SchedulerTest, LeavesAllTheMemoryToTheLastAgentWithWork) {
  limit({.work = kLongRun, .bytes = 1000});
  add({[](Work) { return State::kWaiting; }});
  add({.bytes = 990});
  EXPECT_EQ(run(), Kind::kOutOfWork);
}

TEST_F(SchedulerTest, RetiresAnAgentThatSwellsInTheMiddleOfASlice) {
  limit({.work = kLongRun, .bytes = 1000});
  add({.bytes = 300});
  add({[&](Work) -> State {
    const Actor swelling({.bytes = 650}, resident);
    for (Meter meter(verdict.stop_flag());;) meter.tick();
  }});
  EXPECT_EQ(run(), Kind::kOutOfWork);
  EXPECT_EQ(scheduler->activities(), std::vector({Activity::kReady, Activity::kRetired}));
}

TEST_F(SchedulerTest, RetiresAgentsOnOtherCoresUntilNoneIsLeft) {
  limit({.cores = 4, .bytes = 1000});
  for (int i = 0; i < 12; ++i) {
    add({.after_slice = [&](Work) -> State {
           resident += 300;
           for (Meter meter(verdict.stop_flag());;) meter.tick();
         },
         .bytes = 10});
  }
  EXPECT_EQ(run(), Kind::kOutOfMemory);
  EXPECT_EQ(scheduler->activities(), std::vector(12, Activity::kRetired));
}

TEST_F(SchedulerTest, ReportsThatMemoryRanOut) {
  limit({});
  add({[](Work) -> State { throw std::bad_alloc(); }});
  scheduler->add("unmade", 1, []() -> std::unique_ptr<Agent> { throw std::bad_alloc(); });
  EXPECT_EQ(run(), Kind::kOutOfMemory);
}

TEST(Verdict, IsSettledByExactlyOneOfManyThreads) {
  Verdict verdict;
  EXPECT_FALSE(verdict.is_settled());
  constexpr AgentId kThreads = 4;
  std::array<bool, kThreads> won{};
  std::vector<std::jthread> threads;
  for (AgentId id = 0; id < kThreads; ++id)
    threads.emplace_back([&, id] { won[id] = verdict.settle({Kind::kRefuted, id}); });
  threads.clear();
  EXPECT_EQ(std::ranges::count(won, true), 1);
  EXPECT_TRUE(won[verdict.outcome()->winner.value()]);
  EXPECT_THROW(Meter(verdict.stop_flag()).tick(), Cancelled);
}

}  // namespace
}  // namespace pride
