#include "agents/instantiation/instantiation_agent.hpp"
#include "agents/lemmas/agenda.hpp"
#include "agents/lemmas/inquest.hpp"
#include "agents/lemmas/lemma_agents.hpp"
#include "agents/saturation/saturation_agent.hpp"
#include "core/base/checkpoint.hpp"

namespace pride {
namespace {

constexpr Work kFirstAllowance = 300'000;
constexpr std::size_t kMostAttempts = 12;

class SubgoalAgent final : public Agent {
 public:
  SubgoalAgent(Blackboard& blackboard, AgentId id, const Member& member, Repertoire repertoire,
               std::uint64_t run_seed)
      : blackboard_(blackboard),
        id_(id),
        member_(member),
        repertoire_(std::move(repertoire)),
        run_seed_(run_seed),
        random_(run_seed + id),
        workshop_(blackboard.signature, blackboard.inventor, id, blackboard.verdict.stop_flag()),
        agenda_(blackboard.subgoals, kFirstAllowance) {}

  State step(Work budget) override {
    // The searcher's meter knows only the verdict of its own blackboard.
    const Checkpoint checkpoint([&] {
      if (blackboard_.verdict.is_settled()) throw Cancelled();
    });
    const Work end = statistics().work + budget;
    workshop_.meter.tick();
    for (Work now = 0; (now = statistics().work) < end;) {
      if (searcher_ == nullptr && !take_up()) return State::kWaiting;
      search(end - now);
    }
    return State::kWorking;
  }

  bool has_news() const override { return agenda_.has_news(); }

  // One subgoal that falls is a sign that more will.
  double promise() const override {
    constexpr double kMostPromise = 8;
    return std::min(kMostPromise, 1 + 2 * static_cast<double>(past_.subgoals.proved));
  }

  AgentStatistics statistics() const override {
    AgentStatistics sum = past_;
    const AgentStatistics present =
        searcher_ == nullptr ? AgentStatistics() : searcher_->statistics();
    sum.work += workshop_.meter.work() + present.work;
    sum.generated += present.generated;
    sum.processed += present.processed;
    return sum;
  }

  std::size_t bytes() const override {
    return workshop_.bytes() + (searcher_ == nullptr ? 0 : searcher_->bytes());
  }

 private:
  // The laws that exploration finds need induction, or it would not have posted them.
  bool take_up() {
    item_ = agenda_.next(workshop_.meter, [](const Subgoal& subgoal) {
      return subgoal.source != Subgoal::Source::kExploration;
    });
    if (item_ == nullptr) return false;
    inquest_.emplace(workshop_, blackboard_, workshop_.recorder.import(item_->subgoal->claim));
    // The agent's own strategy has every other attempt, and the rest of the portfolio the others.
    const bool is_own = item_->attempts % 2 == 0 || repertoire_.is_empty();
    searcher_ = make_search_agent(inquest_->blackboard(), id_,
                                  is_own ? member_ : repertoire_.draw(random_, 0),
                                  run_seed_ + item_->attempts);
    return true;
  }

  void search(Work budget) {
    const Work left = item_->allowance - std::min(item_->allowance, searcher_->statistics().work);
    const State state = searcher_->step(std::min(budget, left));
    const std::optional<Outcome> outcome = inquest_->blackboard().verdict.outcome();
    if (outcome && outcome->refutation != nullptr) {
      publish();
    } else if (state != State::kWorking || searcher_->statistics().work >= item_->allowance) {
      agenda_.note_failure(*item_, item_->attempts >= kMostAttempts);
    } else if (item_->subgoal->is_open()) {
      return;
    }
    past_ = statistics();
    past_.work -= workshop_.meter.work();
    searcher_.reset();
    inquest_.reset();
  }

  void publish() {
    if (!item_->subgoal->close(Subgoal::State::kProved)) return;
    ++past_.subgoals.proved;
    const Step* lemma = blackboard_.store.keep(inquest_->lemma(), id_, stored_);
    past_.lemmas_out += blackboard_.subgoals.add_lemma(lemma) ? 1 : 0;
  }

  Blackboard& blackboard_;
  AgentId id_;
  const Member& member_;
  Repertoire repertoire_;
  std::uint64_t run_seed_;
  std::mt19937_64 random_;
  Workshop workshop_;
  StoredSteps stored_;
  Agenda agenda_;
  Agenda::Item* item_ = nullptr;
  std::optional<Inquest> inquest_;
  std::unique_ptr<Agent> searcher_;
  AgentStatistics past_;  // without the work of this agent's own meter
};

}  // namespace

std::unique_ptr<Agent> make_search_agent(Blackboard& blackboard, AgentId id, const Member& member,
                                         std::uint64_t run_seed) {
  return member.kind == AgentKind::kInstantiation
             ? make_instantiation_agent(blackboard, id, member.strategy, run_seed)
             : make_saturation_agent(blackboard, id, member.strategy, run_seed);
}

std::unique_ptr<Agent> make_subgoal_agent(Blackboard& blackboard, AgentId id, const Member& member,
                                          Repertoire repertoire, std::uint64_t run_seed) {
  return std::make_unique<SubgoalAgent>(blackboard, id, member, std::move(repertoire), run_seed);
}

}  // namespace pride
