// Guesses for the sets that unification cannot find, since their logical structure is nowhere to be
// matched.
#pragma once

#include "core/induction/simplifier.hpp"

namespace pride::induction {

// A value for the first variable of a quantified hypothesis.
struct SetGuess {
  std::size_t position;  // of the hypothesis
  Literal unfolded;      // the hypothesis, or what its predicate stands for
  Term set;
  Goal absorbed = {};                 // the literals of the goal that the set speaks of
  std::vector<Term> quantified = {};  // the variables of the goal that the set binds

  bool operator==(const SetGuess&) const = default;
};

// For a hypothesis that a point is in each set that is closed in some way, the points of which the
// goal holds: that is an induction. For a goal that asks for a set, the least and the greatest that
// are closed under its conditions, and those of comprehension.
std::vector<SetGuess> guess_sets(TermBank& bank, const Program& program, const Goal& goal);

// For a call that is defined as a closure, the instance of its definition. Otherwise the step is
// null.
Premise definition_of_closure(Workshop& workshop, const Program& program, Term call);

// That a closure is closed, and that a property of sets, which the problem defines, holds of one of
// its predicates at a constant of the goal, or carries over along a function of the goal. The
// smallest come first.
std::vector<Goal> guess_cuts(TermBank& bank, const Program& program);

}  // namespace pride::induction
