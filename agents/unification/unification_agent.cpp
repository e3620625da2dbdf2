#include "agents/unification/unification_agent.hpp"

#include <queue>
#include <tuple>

#include "core/calculus/constraints.hpp"

namespace pride {
namespace {

constexpr int kLastRound = 10;
constexpr Work kAllowancePerRound = 50'000'000;

UnificationLimits limits_for(int round) {
  return {.depth = 3 + 2 * round,
          .unifiers = 2 << round,
          .attempts = 64 << round,
          .solve_flex_flex = false};
}

class UnificationAgent final : public Agent {
 public:
  UnificationAgent(Blackboard& blackboard, AgentId id)
      : store_(blackboard.store),
        id_(id),
        workshop_(blackboard.signature, blackboard.inventor, id, blackboard.verdict.stop_flag()),
        unifier_(workshop_.bank, {}) {}

  State step(Work budget) override {
    for (; has_news(); ++cursor_) {
      jobs_.emplace(store_.constraints()[cursor_].step->clause.size(), cursor_, 0);
      ++statistics_.lemmas_in;
    }
    const Work end = workshop_.meter.work() + budget;
    while (!jobs_.empty() && workshop_.meter.work() < end) {
      const auto [cost, posting, round] = jobs_.top();
      jobs_.pop();
      if (run_round(store_.constraints()[posting], round) && round < kLastRound)
        jobs_.emplace(2 * cost, posting, round + 1);
    }
    return jobs_.empty() ? State::kWaiting : State::kWorking;
  }

  bool has_news() const override { return cursor_ < store_.constraints().size(); }

  AgentStatistics statistics() const override {
    AgentStatistics statistics = statistics_;
    statistics.work = workshop_.meter.work();
    return statistics;
  }

  std::size_t bytes() const override { return workshop_.bytes() + jobs_.size() * sizeof(Job); }

 private:
  // Whether a deeper round could find more. The store drops what earlier rounds have sent.
  bool run_round(const Posting& job, int round) {
    const TermBank::Mark terms = workshop_.bank.mark();
    const Arena::Mark steps = workshop_.recorder.mark();
    unifier_.limits() = limits_for(round);
    workshop_.meter.allow(kAllowancePerRound);
    Steps instances;
    HuetSearch::Result result = HuetSearch::Result::kUnsolvable;
    try {
      result = solve_constraints({workshop_, unifier_, nullptr}, workshop_.recorder.copy(job.step),
                                 instances);
    } catch (const Overrun&) {
      instances.clear();
    }
    StoredSteps stored;
    const std::uint64_t sent_before = statistics_.lemmas_out;
    for (const Step* instance : instances) {
      statistics_.lemmas_out +=
          store_.publish_lemma({instance, id_, job.author, job.depth, job.from_goal}, stored) ? 1
                                                                                              : 0;
    }
    ++statistics_.processed;
    statistics_.generated += instances.size();
    workshop_.bank.roll_back(terms);
    workshop_.recorder.roll_back(steps);
    return result == HuetSearch::Result::kGaveUp || statistics_.lemmas_out > sent_before;
  }

  // The clause's size, doubled for each round it has had; its place on the board; its next round.
  using Job = std::tuple<std::uint64_t, std::size_t, int>;

  ClauseStore& store_;
  AgentId id_;
  Workshop workshop_;
  Unifier unifier_;
  std::priority_queue<Job, std::vector<Job>, std::greater<>> jobs_;
  std::size_t cursor_ = 0;
  AgentStatistics statistics_;
};

}  // namespace

std::unique_ptr<Agent> make_unification_agent(Blackboard& blackboard, AgentId id) {
  return std::make_unique<UnificationAgent>(blackboard, id);
}

}  // namespace pride
