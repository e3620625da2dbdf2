#include "agents/fresh/fresh_agent.hpp"

#include <bit>
#include <cmath>

#include "agents/lemmas/lemma_agents.hpp"
#include "core/base/hash.hpp"

namespace pride {
namespace {

constexpr Work kShortestStart = 2'000'000;
constexpr Work kWorkPerStatement = 300;
// Of the work so far.
constexpr Work kPartForStart = 40;
constexpr double kBoldest = 1.2;
// After so many searches in a row have run out of inferences, another would too.
constexpr int kMostDeadEnds = 8;

// 1, 1, 2, 1, 1, 2, 4, …, which spends as much on each length.
Work luby(std::uint64_t position) {
  while (!std::has_single_bit(position + 1)) position -= std::bit_floor(position) - 1;
  return (position + 1) / 2;
}

class FreshAgent final : public Agent {
 public:
  FreshAgent(Blackboard& blackboard, AgentId id, Repertoire repertoire, std::uint64_t run_seed,
             int siblings)
      : blackboard_(blackboard),
        id_(id),
        repertoire_(std::move(repertoire)),
        run_seed_(run_seed),
        siblings_(siblings),
        random_(mix(run_seed, id)) {}

  State step(Work budget) override {
    if (repertoire_.is_empty() || dead_ends_ == kMostDeadEnds) return State::kFinished;
    // An agent is asked for its promise only after a slice.
    if (past_.work == 0) {
      ++past_.work;
      return State::kWorking;
    }
    if (searcher_ == nullptr) start();
    const State state = searcher_->step(budget);
    const bool is_over = state != State::kWorking || searcher_->statistics().work >= allowance_;
    if (is_over && !blackboard_.verdict.is_settled()) {
      dead_ends_ = state == State::kWorking ? 0 : dead_ends_ + 1;
      past_ = statistics();
      searcher_.reset();
    }
    return State::kWorking;
  }

  bool has_news() const override { return false; }

  // The tuned agents are the better bet at first. So this one's part of the CPU grows with the
  // length of the run, from next to none to most.
  double promise() const override {
    constexpr double kWorkAtPar = 100'000'000;
    constexpr double kLeastPromise = 0.04;
    constexpr double kMostPromise = 40;
    const double progress = static_cast<double>(statistics().work) * siblings_ / kWorkAtPar;
    return std::clamp(std::cbrt(progress * progress), kLeastPromise, kMostPromise);
  }

  AgentStatistics statistics() const override {
    AgentStatistics sum = past_;
    if (searcher_ != nullptr) sum += searcher_->statistics();
    return sum;
  }

  std::size_t bytes() const override { return searcher_ == nullptr ? 0 : searcher_->bytes(); }

 private:
  void start() {
    ++starts_;
    const Work unit = std::max(kShortestStart + kWorkPerStatement * blackboard_.statements.size(),
                               past_.work / kPartForStart);
    allowance_ = unit * luby(1 + (starts_ - 1) % 15);
    const Member member =
        repertoire_.draw(random_, kBoldest * static_cast<double>(random_() % 5) / 4);
    searcher_ = make_search_agent(blackboard_, id_, member, run_seed_);
  }

  Blackboard& blackboard_;
  AgentId id_;
  Repertoire repertoire_;
  std::uint64_t run_seed_;
  int siblings_;
  std::mt19937_64 random_;
  std::uint64_t starts_ = 0;
  int dead_ends_ = 0;
  Work allowance_ = 0;
  std::unique_ptr<Agent> searcher_;
  AgentStatistics past_;
};

}  // namespace

std::unique_ptr<Agent> make_fresh_agent(Blackboard& blackboard, AgentId id, Repertoire repertoire,
                                        std::uint64_t run_seed, int siblings) {
  return std::make_unique<FreshAgent>(blackboard, id, std::move(repertoire), run_seed, siblings);
}

}  // namespace pride
