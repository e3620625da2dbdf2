#include "agents/intake/search_agent.hpp"

#include "core/base/hash.hpp"

namespace pride {

Agent::State SearchAgent::step(Work budget) {
  const Work end = workshop_.meter.work() + budget;
  try {
    if (!has_begun_ && !prepare(end)) return State::kWorking;
    allow_next_operation();
    return search(end);
  } catch (const Overrun&) {
    return State::kFinished;
  }
}

// In a huge theory, those that have chosen few axioms go first.
double SearchAgent::promise() const {
  constexpr double kManyStatements = 50'000;
  const double left = intake_ ? static_cast<double>(intake_->statements_left()) : 0;
  return left <= kManyStatements ? 1 : (kManyStatements / left) * (kManyStatements / left);
}

// One operation may take this much work, and as much again as the agent has had. An agent that
// needs more has blown up, and would keep a core from the others.
void SearchAgent::allow_next_operation() {
  constexpr Work kAllowance = 60'000'000;
  workshop_.meter.allow(kAllowance + workshop_.meter.work());
}

Agent::State SearchAgent::announce(const Step* refutation, Guide::Choice choice) {
  if (notebook_) blackboard_.lessons->add(choice, id_, notebook_->examples_for(refutation));
  blackboard_.verdict.settle(
      {Outcome::Kind::kRefuted, id_, blackboard_.store.keep(refutation, id_, stored_)});
  return State::kFinished;
}

const Step* SearchAgent::next_theorem() {
  if (!has_new_theorems()) return nullptr;
  return workshop_.recorder.copy(blackboard_.subgoals.lemmas()[theorems_++]);
}

bool SearchAgent::prepare(Work end) {
  if (!intake_) intake_.emplace(blackboard_, workshop_, strategy_);
  while (intake_->advance()) {
    if (workshop_.meter.work() >= end) return false;
  }
  allow_next_operation();
  const std::uint64_t seed = mix(run_seed_, strategy_.seed);
  begin(intake_->finish(strategy_.shuffle || run_seed_ != 0 ? seed : 0), seed);
  intake_.reset();
  return has_begun_ = true;
}

}  // namespace pride
