// The ground comparisons that are active units, in a simplex tableau. Under splitting these are the
// chosen components, so a conflict among them goes to the SAT solver like any other.
#pragma once

#include <optional>
#include <vector>

#include "core/arithmetic/linear_solver.hpp"
#include "core/calculus/ordered_clause.hpp"
#include "core/calculus/trivial.hpp"

namespace pride {

class GroundBounds {
 public:
  GroundBounds(Algebra& algebra, Recorder& recorder)
      : algebra_(algebra), recorder_(recorder), solver_(algebra) {}

  void add(const OrderedClause& clause);
  // Drops a ground comparison that contradicts the units. One that is a weaker bound than a unit
  // makes the draft redundant.
  Effect simplify(Draft& draft);

  std::size_t bytes() const { return solver_->bytes(); }

 private:
  struct Unit {
    const OrderedClause* clause;
    std::size_t mark;
  };

  void assume(const OrderedClause& clause);
  void forget_retired();
  // The literals that deny the units of the solver's conflict.
  std::vector<Literal> cite_conflict(Draft& draft);

  Algebra& algebra_;
  Recorder& recorder_;
  std::optional<LinearSolver> solver_;
  std::vector<Unit> units_;    // by tag
  std::size_t questions_ = 0;  // since the solver was new; each may leave a row behind
};

}  // namespace pride
