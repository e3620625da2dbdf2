#include "agents/lemmas/program_agent.hpp"

#include "core/preprocess/clausification.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostStatements = 2000;
constexpr std::uint32_t kLargestStatement = 20'000;
constexpr Work kAllowance = 60'000'000;

// Gives its universal quantifiers variables, as far as that keeps it one clause.
std::vector<Literal> opened(Workshop& workshop, Literals goal) {
  const Step* clause = workshop.recorder.derive(Rule::kTautology, goal, {});
  for (std::size_t i = 0; i < clause->literals().size();) {
    const Shape shape = shape_of(clause->literals()[i]);
    Steps conclusions;
    if (shape == Shape::kUniversal || shape == Shape::kDisjunction)
      Clausifier(workshop, 0).expand_literal(clause, i, conclusions);
    clause = conclusions.empty() ? (++i, clause) : conclusions[0];
  }
  return {clause->literals().begin(), clause->literals().end()};
}

}  // namespace

Agent::State ProgramAgent::step(Work budget) {
  const Work end = workshop_.meter.work() + budget;
  try {
    workshop_.meter.allow(kAllowance + workshop_.meter.work() + budget);
    // The first slice is only to learn how much this agent should bid.
    if (!program_) return read_program() ? State::kWorking : State::kFinished;
    return work_until(end);
  } catch (const Overrun&) {
    return State::kFinished;
  }
}

bool ProgramAgent::read_program() {
  const Statements& statements = blackboard_.statements;
  if (statements.size() > kMostStatements || statements.largest_size() > kLargestStatement)
    return false;
  program_.emplace(workshop_, statements);
  if (program_->goal().empty()) return false;
  tester_.emplace(workshop_.bank, *program_);
  outlook_ = tester_->test(opened(workshop_, program_->goal()));
  return true;
}

// The shares of these agents are for a goal that runs, with which others have little chance.
double ProgramAgent::promise() const {
  constexpr double kUnlessItRuns = 0.005;
  const double hope =
      1 / (1 + static_cast<double>(workshop_.meter.work()) / static_cast<double>(patience_));
  return outlook_ == evaluation::Opinion::kUntestable ? kUnlessItRuns * hope : hope;
}

AgentStatistics ProgramAgent::statistics() const {
  AgentStatistics statistics = counts_;
  statistics.work = workshop_.meter.work();
  return statistics;
}

std::size_t ProgramAgent::bytes() const {
  return workshop_.bytes() + (tester_ ? tester_->bytes() : 0);
}

}  // namespace pride
