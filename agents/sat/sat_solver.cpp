#include "agents/sat/sat_solver.hpp"

#include <cadical.hpp>

namespace pride {

// The solver asks whether to terminate at regular intervals, which makes that a measure of work.
struct SatSolver::Engine : CaDiCaL::Terminator {
  bool terminate() override { return ++polls > allowed_polls; }

  CaDiCaL::Solver solver;
  Work polls = 0;
  Work allowed_polls = 0;
};

SatSolver::SatSolver(Meter& meter) : meter_(meter), engine_(std::make_unique<Engine>()) {
  // Elimination is undone at each call, and lucky or random phases jump to unrelated models.
  for (const char* option : {"phase", "lucky", "elim", "walk", "rephase", "terminateint"})
    engine_->solver.set(option, 0);
  engine_->solver.set("quiet", 1);
  engine_->solver.connect_terminator(engine_.get());
}

SatSolver::~SatSolver() { engine_->solver.disconnect_terminator(); }

void SatSolver::add_clause(std::span<const int> literals) {
  meter_.tick(40 + 10 * literals.size());
  for (const int literal : literals) engine_->solver.add(literal);
  engine_->solver.add(0);
}

void SatSolver::prefer(int literal, bool preferred) {
  if (preferred) {
    engine_->solver.phase(literal);
  } else {
    engine_->solver.unphase(literal);
  }
}

SatSolver::Answer SatSolver::solve(std::span<const int> assumptions) {
  constexpr Work kPollsPerCall = 20'000;
  constexpr Work kWorkPerPoll = 60;
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  const Work variables = engine_->solver.vars();
  engine_->polls = 0;
  engine_->allowed_polls = kPollsPerCall + 8 * variables;
  for (const int literal : assumptions) engine_->solver.assume(literal);
  const int answer = engine_->solver.solve();
  meter_.tick(200 + 10 * variables + kWorkPerPoll * engine_->polls);
  if (answer == kSatisfiable) return Answer::kSatisfiable;
  return answer == kUnsatisfiable ? Answer::kUnsatisfiable : Answer::kUnfinished;
}

bool SatSolver::is_true(int literal) const {
  return (engine_->solver.val(std::abs(literal)) > 0) == (literal > 0);
}

bool SatSolver::was_needed(int assumption) const { return engine_->solver.failed(assumption); }

}  // namespace pride
