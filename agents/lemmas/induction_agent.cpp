#include "agents/lemmas/agenda.hpp"
#include "agents/lemmas/lemma_agents.hpp"
#include "agents/lemmas/program_agent.hpp"
#include "core/induction/prover.hpp"

namespace pride {
namespace {

using induction::Goal;
using induction::Prover;

constexpr Work kFirstAllowance = 150'000;
constexpr Work kLargestAllowance = 40'000'000;
constexpr Work kPatience = 40'000'000;
constexpr std::size_t kMostWanted = 8;

class InductionAgent final : public ProgramAgent {
 public:
  InductionAgent(Blackboard& blackboard, AgentId id, bool takes_subgoals)
      : ProgramAgent(blackboard, id, kPatience), board_(blackboard.subgoals) {
    if (takes_subgoals) agenda_.emplace(board_, kFirstAllowance);
  }

  bool has_news() const override {
    return agenda_ ? agenda_->has_news() : cursor_ < board_.lemmas().size();
  }

 private:
  State work_until(Work end) override {
    if (outlook_ == evaluation::Opinion::kFalse) return State::kFinished;
    if (!prover_) {
      prover_.emplace(workshop_, *program_, lemmas_.emplace(workshop_.bank, *program_), *tester_);
      for (const Step* step : program_->steps()) make_lasting(step);
    }
    State state = State::kWorking;
    while (state == State::kWorking && workshop_.meter.work() < end) {
      take_lemmas();
      const TermBank::Mark terms = workshop_.bank.mark();
      const Arena::Mark steps = workshop_.recorder.mark();
      const std::size_t known = lemmas_->size();
      state = agenda_ ? attempt_subgoal() : attempt_goal();
      for (const Step* lemma : std::span(lemmas_->all()).subspan(known))
        counts_.lemmas_out += board_.add_lemma(keep(lemma)) ? 1 : 0;
      counts_.processed = prover_->goals();
      lemmas_->truncate(known);
      std::erase_if(stored_, [&](const auto& entry) { return !lasting_.contains(entry.first); });
      workshop_.bank.roll_back(terms);
      workshop_.recorder.roll_back(steps);
    }
    return state;
  }

  State attempt_goal() {
    const Work allowance =
        std::clamp(workshop_.meter.work() / 3, kFirstAllowance, kLargestAllowance);
    const Prover::Attempt attempt = prover_->attempt(program_->goal(), allowance);
    if (attempt.proof != nullptr) return announce(attempt.proof);
    const std::size_t posted = post(attempt.wanted, Subgoal::Source::kInduction) +
                               post(attempt.cases, Subgoal::Source::kCut);
    const bool is_in_vain = attempt.is_exhausted || allowance == kLargestAllowance;
    return is_in_vain && posted == 0 ? State::kWaiting : State::kWorking;
  }

  State attempt_subgoal() {
    Agenda::Item* item = agenda_->next(workshop_.meter, [](const Subgoal& subgoal) {
      return subgoal.source != Subgoal::Source::kCut;
    });
    if (item == nullptr) return State::kWaiting;
    const Literals claim = workshop_.recorder.import(item->subgoal->claim);
    const Prover::Attempt attempt = prover_->attempt({claim.begin(), claim.end()}, item->allowance);
    if (attempt.proof == nullptr) {
      agenda_->note_failure(*item, attempt.is_exhausted);
    } else if (item->subgoal->close(Subgoal::State::kProved)) {
      prover_->learn(attempt.proof);
      ++counts_.subgoals.proved;
    }
    return State::kWorking;
  }

  // The first few that are new.
  std::size_t post(const std::vector<Goal>& claims, Subgoal::Source source) {
    std::size_t posted = 0;
    for (const Goal& claim : claims) {
      workshop_.meter.tick(10 * Clause::over(claim).size());
      if (posted < kMostWanted && board_.post(claim, source)) ++posted;
    }
    counts_.subgoals.posted += posted;
    return posted;
  }

  State announce(const Step* proof) {
    std::vector<Premise> premises{workshop_.recorder.instance(proof, program_->parameters())};
    for (const Step* statement : program_->goal_statements()) premises.push_back({statement});
    const Step* refutation = workshop_.recorder.derive(Rule::kResolution, {}, premises);
    blackboard_.verdict.settle({Outcome::Kind::kRefuted, id_, keep(refutation)});
    return State::kFinished;
  }

  void take_lemmas() {
    for (const std::size_t end = board_.lemmas().size(); cursor_ < end; ++cursor_) {
      const Step* lemma = board_.lemmas()[cursor_];
      counts_.lemmas_in += lemma->agent == id_ ? 0 : 1;
      Steps parts;
      open_clause(workshop_, workshop_.recorder.copy(lemma), parts);
      for (const Step* part : parts) {
        lemmas_->add(part);
        make_lasting(part);
      }
    }
  }

  void make_lasting(const Step* step) {
    if (!lasting_.insert(step).second || step->rule == Rule::kCopy) return;
    for (const Premise& premise : step->premises) make_lasting(premise.step);
  }

  const Step* keep(const Step* step) {
    const std::size_t before = stored_.size();
    const Step* kept = blackboard_.store.keep(step, id_, stored_);
    workshop_.meter.tick(200 * (stored_.size() - before));
    return kept;
  }

  SubgoalBoard& board_;
  std::optional<Agenda> agenda_;
  std::optional<induction::Lemmas> lemmas_;
  std::optional<Prover> prover_;
  std::size_t cursor_ = 0;
  StoredSteps stored_;
  std::unordered_set<const Step*> lasting_;  // all other steps go with the attempt that made them
};

}  // namespace

std::unique_ptr<Agent> make_induction_agent(Blackboard& blackboard, AgentId id,
                                            const Strategy& strategy) {
  return std::make_unique<InductionAgent>(blackboard, id, strategy.subgoals);
}

}  // namespace pride
