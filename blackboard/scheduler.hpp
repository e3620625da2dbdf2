// Trades the cores among agents, a slice at a time. A free core goes to the highest bid, which is
// an agent's share times its promise, over the work that it has had. Slices start short, because
// most problems that fall at all fall to some agent at once, and grow so that caches stay warm.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "blackboard/agent.hpp"
#include "blackboard/verdict.hpp"

namespace pride {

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

class Scheduler {
 public:
  // `shared_bytes` tells the memory that belongs to no agent.
  Scheduler(Verdict& verdict, const Limits& limits, std::function<std::size_t()> shared_bytes)
      : verdict_(verdict), limits_(limits), shared_bytes_(std::move(shared_bytes)) {}

  // The agent is made when it first wins a core. Among equal bids the first added wins.
  void add(std::string name, double share, std::function<std::unique_ptr<Agent>()> make);

  // Returns with the verdict settled.
  void run();

  std::vector<AgentReport> reports() const;

 private:
  struct Seat {
    AgentReport report;
    double share = 1;
    std::function<std::unique_ptr<Agent>()> make;
    std::unique_ptr<Agent> agent = nullptr;
    Agent::State state = Agent::State::kWorking;
    bool is_running = false;
    double promise = 1;
    std::size_t bytes = 0;
  };
  struct Tasks;

  void fill_cores(Tasks& tasks);
  double bid_of(const Seat& seat) const;
  Seat* highest_bidder();
  void run_slice(Seat& seat, Work budget);
  std::unique_ptr<Agent> retire_under_pressure();

  Verdict& verdict_;
  Limits limits_;
  std::function<std::size_t()> shared_bytes_;
  mutable std::mutex mutex_;
  std::vector<Seat> seats_;
  int running_ = 0;
  Work work_ = 0;
  bool was_short_of_memory_ = false;
};

}  // namespace pride
