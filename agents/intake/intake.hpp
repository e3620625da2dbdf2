// Gathers the clauses that a search starts with: filters the statements, fetches their clauses from
// the store, and prepares them as the strategy says.
#pragma once

#include <vector>

#include "agents/intake/selection.hpp"
#include "strategies/symbol_census.hpp"

namespace pride {

struct Start {
  std::vector<InitialClause> clauses;
  std::vector<InitialClause> guesses;  // instances of the others
  // A model of the clauses gives one of the problem, if it has room for all numbers, distinct
  // objects and operands of `$distinct`.
  bool is_whole = true;
};

class Intake {
 public:
  Intake(Blackboard& blackboard, Workshop& workshop, const Strategy& strategy);

  // Fetches one statement. False if none was left.
  bool advance();
  std::size_t statements_left() const { return selection_.left(); }
  // Shuffles the clauses unless the seed is 0.
  Start finish(std::uint64_t shuffle_seed);

 private:
  void unfold_goal_definitions();
  void bind_function_variables();
  void monomorphise();
  void drop_pure_clauses();
  void guess_predicates();

  const Statements& statements_;
  bool goal_is_assumed_;
  Workshop& workshop_;
  const Strategy& strategy_;
  Preprocessor& preprocessor_;
  StatementSelection selection_;
  Steps goals_;  // before clausification
  Start start_;
};

}  // namespace pride
