// Trades the cores among agents, a slice at a time. A free core goes to the highest bid, which is
// an agent's share times its promise, over the work that it has had. Slices start short, because
// most problems that fall at all fall to some agent at once, and grow so that caches stay warm.
#pragma once

#include <array>
#include <chrono>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "blackboard/agent.hpp"
#include "blackboard/verdict.hpp"

namespace pride {

using Clock = std::chrono::steady_clock;

// Round robin ignores shares and promise, so every agent gets equal work in turn.
enum class Schedule : std::uint8_t { kBidding, kRoundRobin };
inline constexpr std::array<std::string_view, 2> kScheduleNames{"bidding", "round-robin"};

struct Limits {
  int cores = 1;
  Work work = kUnlimitedWork;
  std::size_t bytes = ~std::size_t{0};
  Schedule schedule = Schedule::kBidding;
};

struct AgentReport {
  std::string name;
  AgentStatistics statistics;
};

enum class Activity : std::uint8_t {
  kUnstarted,
  kRunning,
  kReady,
  kWaiting,
  kFinished,
  kRetired,  // for the sake of memory
};
std::string_view name_of(Activity activity);

struct Slice {
  std::string_view agent;
  int core;
  Clock::time_point start;
  Clock::time_point end;
  Work work;
  Activity before;
  Activity after;
  SubgoalCounts subgoals;  // of the agent so far
};

// How likely an agent is to win, against the others. Is positive.
using Forecast = std::function<double(const AgentStatistics&)>;

class Scheduler {
 public:
  // `resident_bytes` measures the memory of the whole run. Any thread calls it, about once a
  // millisecond.
  Scheduler(Verdict& verdict, const Limits& limits, std::function<std::size_t()> resident_bytes)
      : verdict_(verdict), limits_(limits), resident_bytes_(std::move(resident_bytes)) {}

  // The agent is made when it first wins a core. Among equal bids the first added wins.
  // The agents that have a forecast pool most of their shares, which go by the forecasts.
  void add(std::string name, double share, std::function<std::unique_ptr<Agent>()> make,
           Forecast forecast = {});

  // Tells `observer` of each slice, on the thread that ran it. Retiring an idle agent counts as a
  // slice of no work. Call before run().
  void observe(std::function<void(const Slice&)> observer) { observer_ = std::move(observer); }

  // For a problem on which no agent can get anywhere with less. Call before run().
  void lengthen_slices(Work least) { shortest_slice_ = std::max(shortest_slice_, least); }

  // The first agent gets this much on the calling thread before any other thread starts, which
  // takes longer than a trivial proof. Call before run().
  void open_with(Work work) { opening_ = work; }

  int cores() const { return limits_.cores; }

  // Returns with the verdict settled.
  void run();

  // Any thread may ask at any time. Both are in the order of adding.
  std::vector<AgentReport> reports() const;
  std::vector<Activity> activities() const;

 private:
  struct Seat {
    AgentReport report;
    double share = 1;
    std::function<std::unique_ptr<Agent>()> make;
    Forecast forecast;
    double odds = 0;
    std::unique_ptr<Agent> agent = nullptr;
    Activity activity = Activity::kUnstarted;
    double promise = 1;
    std::size_t bytes = 0;                         // by its own count, after its last slice
    std::atomic<std::size_t> resident_before = 0;  // of the run, when its slice began
    std::atomic<bool> must_retire = false;
  };
  struct Tasks;

  void run_opening();
  void run_tasks();
  void fill_cores(Tasks& tasks);
  double pooled_share_per_odds() const;
  double bid_of(const Seat& seat, double share_per_odds) const;
  Seat* highest_bidder();
  void run_slice(Seat& seat, Work budget, Activity before);
  Agent::State step(Seat& seat, Work budget);
  Activity end_slice(Seat& seat, Agent::State state);
  void announce(const Seat& seat, Clock::time_point start, Work work, Activity before,
                Activity after) const;

  // In retirement.cpp.
  void check_memory(const Seat& own);
  bool make_room();
  bool exceeds_allowance(std::size_t resident, double margin) const;
  bool retire_heaviest(std::size_t resident);
  static void free_for_good(std::unique_ptr<Agent> agent);

  Verdict& verdict_;
  Limits limits_;
  std::function<std::size_t()> resident_bytes_;
  std::function<void(const Slice&)> observer_;
  std::mutex retiring_;  // is taken before `mutex_`
  mutable std::mutex mutex_;
  std::deque<Seat> seats_;
  Work opening_ = 0;
  int running_ = 0;
  Work shortest_slice_ = 150'000;
  Work work_ = 0;
};

}  // namespace pride
