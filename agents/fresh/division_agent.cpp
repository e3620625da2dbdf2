#include "agents/fresh/division_agent.hpp"

#include "agents/fresh/division.hpp"
#include "agents/fresh/fresh_agent.hpp"
#include "agents/lemmas/inquest.hpp"
#include "core/base/checkpoint.hpp"

namespace pride {
namespace {

class DivisionAgent final : public Agent {
 public:
  DivisionAgent(Blackboard& blackboard, AgentId id, Repertoire repertoire, std::uint64_t run_seed)
      : blackboard_(blackboard),
        id_(id),
        repertoire_(std::move(repertoire)),
        run_seed_(run_seed),
        workshop_(blackboard.signature, blackboard.inventor, id, blackboard.verdict.stop_flag()) {}

  State step(Work budget) override {
    // The searcher's meter knows only the verdict of its own blackboard.
    const Checkpoint checkpoint([&] {
      if (blackboard_.verdict.is_settled()) throw Cancelled();
    });
    if (!division_) {
      division_ = divide(workshop_, blackboard_.statements);
      if (!division_) return State::kFinished;
      past_.subgoals.posted = cases().size();
      return State::kWorking;
    }
    if (searcher_ == nullptr) take_up_case();
    const State state = searcher_->step(budget);
    const std::optional<Outcome> outcome = inquest_->blackboard().verdict.outcome();
    if (!outcome) return state;
    if (outcome->refutation == nullptr) return State::kFinished;
    const Step* lemma = inquest_->lemma();
    if (inquest_->contradiction() != nullptr) return announce(inquest_->contradiction());
    close_case(lemma);
    return closed_.size() < cases().size() ? State::kWorking : announce(join_cases());
  }

  bool has_news() const override { return false; }

  double promise() const override {
    return searcher_ == nullptr ? 1 : std::max(1.0, searcher_->promise());
  }

  AgentStatistics statistics() const override {
    AgentStatistics sum = past_;
    sum.work += workshop_.meter.work();
    if (searcher_ != nullptr) sum += searcher_->statistics();
    return sum;
  }

  std::size_t bytes() const override {
    return workshop_.bytes() + (searcher_ == nullptr ? 0 : searcher_->bytes());
  }

 private:
  Literals cases() const { return division_->cases->literals(); }

  // The claim is that this case cannot be, given the context and that the earlier ones cannot.
  void take_up_case() {
    std::vector<Literal> claim;
    for (const Step* unit : known()) claim.push_back(unit->literals()[0].negated());
    claim.push_back(cases()[closed_.size()].negated());
    inquest_.emplace(workshop_, blackboard_, claim);
    searcher_ = make_fresh_agent(inquest_->blackboard(), id_, repertoire_, run_seed_, 1);
  }

  void close_case(const Step* lemma) {
    std::vector<Premise> premises{{lemma}};
    for (const Step* unit : known()) premises.push_back({unit});
    const Literal excluded = cases()[closed_.size()].negated();
    closed_.push_back(workshop_.recorder.derive(Rule::kResolution, {&excluded, 1}, premises));
    past_ += searcher_->statistics();
    ++past_.subgoals.proved;
    searcher_.reset();
    inquest_.reset();
  }

  Steps known() const {
    Steps units = division_->context;
    units.insert(units.end(), closed_.begin(), closed_.end());
    return units;
  }

  const Step* join_cases() {
    std::vector<Premise> premises{{division_->cases}};
    for (const Step* unit : closed_) premises.push_back({unit});
    return workshop_.recorder.derive(Rule::kResolution, {}, premises);
  }

  State announce(const Step* refutation) {
    StoredSteps stored;
    blackboard_.verdict.settle(
        {Outcome::Kind::kRefuted, id_, blackboard_.store.keep(refutation, id_, stored)});
    return State::kFinished;
  }

  Blackboard& blackboard_;
  AgentId id_;
  Repertoire repertoire_;
  std::uint64_t run_seed_;
  Workshop workshop_;
  std::optional<Division> division_;
  Steps closed_;  // for each case so far, the unit that excludes it
  std::optional<Inquest> inquest_;
  std::unique_ptr<Agent> searcher_;
  AgentStatistics past_;  // without the work of this agent's own meter
};

}  // namespace

std::unique_ptr<Agent> make_division_agent(Blackboard& blackboard, AgentId id,
                                           Repertoire repertoire, std::uint64_t run_seed) {
  return std::make_unique<DivisionAgent>(blackboard, id, std::move(repertoire), run_seed);
}

}  // namespace pride
