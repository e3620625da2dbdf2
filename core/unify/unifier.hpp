// Unification as inferences use it. A first-order pass runs over the two terms in place, and sets
// aside the pairs that are not first-order. Most attempts end there. The rest go on to patterns
// and Huet's search.
//
// A solution need not make the terms equal. A conclusion keeps what differs as constraints, which
// is why no rule depends on the unifier for its soundness.
#pragma once

#include <vector>

#include "core/unify/huet.hpp"

namespace pride {

class Unifier {
 public:
  Unifier(TermBank& bank, const UnificationLimits& limits)
      : bank_(bank), limits_(limits), substitution_(bank), search_(bank, substitution_) {}

  // Enumerates solutions, in the same order each time.
  void unify(Banked<Term> left, Banked<Term> right, OnSolution on_solution) {
    start();
    if (add(left, right)) solve(on_solution);
  }

  // The same for several pairs at once.
  void start();
  bool add(Banked<Term> left, Banked<Term> right);
  HuetSearch::Result solve(OnSolution on_solution);

  Substitution& substitution() { return substitution_; }
  UnificationLimits& limits() { return limits_; }

  // Appends the disequations under which the current solution makes the two terms equal.
  void add_constraints(Banked<Term> left, Banked<Term> right, std::vector<Literal>& literals);

 private:
  enum class Occurrence : std::uint8_t { kNone, kFlexible, kRigid };
  struct Deferred {
    Banked<Term> left;
    Banked<Term> right;
    bool may_stay_unequal;
  };

  bool is_left_to_arithmetic(Term left, Term right) const;
  bool descend(Banked<Term> left, Banked<Term> right, bool is_argument);
  Occurrence occurrence(Banked<Term> variable, Banked<Term> term);
  HuetSearch::Result solve_deferred(bool all, OnSolution on_solution);
  void add_differences(Term left, Term right, bool is_argument, std::vector<Literal>& literals);

  TermBank& bank_;
  UnificationLimits limits_;
  Substitution substitution_;
  HuetSearch search_;
  std::vector<Deferred> deferred_;
  std::vector<TermPair> pairs_;
  bool has_unequal_numbers_ = false;
};

}  // namespace pride
