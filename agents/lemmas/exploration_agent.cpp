#include "agents/lemmas/lemma_agents.hpp"
#include "agents/lemmas/program_agent.hpp"
#include "core/induction/explorer.hpp"
#include "core/induction/sets.hpp"

namespace pride {
namespace {

// Small laws are cheap, and help most.
constexpr Work kPatience = 10'000'000;

class ExplorationAgent final : public ProgramAgent {
 public:
  ExplorationAgent(Blackboard& blackboard, AgentId id) : ProgramAgent(blackboard, id, kPatience) {}

  bool has_news() const override { return false; }

  std::size_t bytes() const override {
    return ProgramAgent::bytes() + (explorer_ ? explorer_->bytes() : 0);
  }

 private:
  State work_until(Work end) override {
    if (outlook_ == evaluation::Opinion::kFalse) return State::kFinished;
    if (!explorer_) {
      post(induction::guess_cuts(workshop_.bank, *program_), Subgoal::Source::kCut);
      explorer_.emplace(workshop_, *program_, *tester_);
    }
    while (workshop_.meter.work() < end) {
      std::vector<induction::Goal> conjectures;
      if (!explorer_->advance(conjectures)) return State::kFinished;
      counts_.generated = explorer_->terms();
      post(conjectures, Subgoal::Source::kExploration);
    }
    return State::kWorking;
  }

  void post(const std::vector<induction::Goal>& claims, Subgoal::Source source) {
    for (const induction::Goal& claim : claims)
      counts_.subgoals.posted += blackboard_.subgoals.post(claim, source) ? 1 : 0;
  }

  std::optional<induction::Explorer> explorer_;
};

}  // namespace

std::unique_ptr<Agent> make_exploration_agent(Blackboard& blackboard, AgentId id) {
  return std::make_unique<ExplorationAgent>(blackboard, id);
}

}  // namespace pride
