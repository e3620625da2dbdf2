#include "agents/sat/sat_solver.hpp"

#include <cadical.hpp>
#include <cmath>

namespace pride {

// The solver asks whether to terminate before each decision, and offers a clause after each
// conflict. Those two are all that it tells of its work.
struct SatSolver::Engine : CaDiCaL::Terminator, CaDiCaL::Learner {
  static constexpr Work kWorkPerPoll = 40;

  bool terminate() override { return (work += kWorkPerPoll) > allowed_work; }
  bool learning(int /*size*/) override {
    work += work_per_conflict;
    return false;
  }
  void learn(int /*literal*/) override {}

  CaDiCaL::Solver solver;
  std::size_t literals = 0;
  Work work = 0;  // in this call
  Work allowed_work = 0;
  Work work_per_conflict = 0;
};

SatSolver::SatSolver(Meter& meter) : meter_(meter), engine_(std::make_unique<Engine>()) {
  // Elimination is undone at each call, and lucky or random phases jump to unrelated models.
  for (const char* option : {"phase", "lucky", "elim", "walk", "rephase", "terminateint"})
    engine_->solver.set(option, 0);
  engine_->solver.set("quiet", 1);
  engine_->solver.connect_terminator(engine_.get());
  engine_->solver.connect_learner(engine_.get());
}

SatSolver::~SatSolver() {
  engine_->solver.disconnect_learner();
  engine_->solver.disconnect_terminator();
}

void SatSolver::add_clause(std::span<const int> literals) {
  meter_.tick(20 + 4 * literals.size());
  for (const int literal : literals) engine_->solver.add(literal);
  engine_->solver.add(0);
  engine_->literals += literals.size();
}

void SatSolver::prefer(int literal, bool preferred) {
  if (preferred) {
    engine_->solver.phase(literal);
  } else {
    engine_->solver.unphase(literal);
  }
}

SatSolver::Answer SatSolver::solve(std::span<const int> assumptions) {
  constexpr Work kWorkPerCall = 400'000;
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  const Work variables = engine_->solver.vars();
  engine_->work = 0;
  // Each call starts from no assignment, and must have time to complete one.
  engine_->allowed_work = kWorkPerCall + 4 * Engine::kWorkPerPoll * variables;
  // Propagation goes unreported. Its cost is fitted to ground problems of up to 250,000 literals.
  engine_->work_per_conflict =
      400 + static_cast<Work>(10 * std::sqrt(variables) + 5 * std::sqrt(engine_->literals));
  for (const int literal : assumptions) engine_->solver.assume(literal);
  const int answer = engine_->solver.solve();
  meter_.tick(200 + 10 * variables + engine_->work);
  if (answer == kSatisfiable) return Answer::kSatisfiable;
  return answer == kUnsatisfiable ? Answer::kUnsatisfiable : Answer::kUnfinished;
}

bool SatSolver::is_true(int literal) const {
  return (engine_->solver.val(std::abs(literal)) > 0) == (literal > 0);
}

bool SatSolver::was_needed(int assumption) const { return engine_->solver.failed(assumption); }

}  // namespace pride
