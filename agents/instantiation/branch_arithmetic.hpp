// Decides the arithmetic of a branch, together with its congruence closure. The closure hands over
// its equations. In return, terms with the same value in the solution are assumed equal, and only
// an assumption that leads to a contradiction becomes a case split.
#pragma once

#include <random>
#include <vector>

#include "agents/instantiation/branch_values.hpp"
#include "agents/instantiation/comparisons.hpp"

namespace pride {

class BranchArithmetic {
 public:
  using Claim = GroundClauses::Claim;

  BranchArithmetic(Workshop& workshop, Algebra& algebra, GroundClauses& ground, Congruence& branch,
                   std::uint64_t seed)
      : meter_(workshop.meter),
        algebra_(algebra),
        ground_(ground),
        branch_(branch),
        solver_(algebra),
        comparisons_(workshop, algebra, ground, solver_),
        random_(seed) {}

  // Before the SAT solver looks for a branch.
  void prepare() { comparisons_.update(); }

  // The steps for one branch, in their order. Each adds the clauses that it finds the branch to
  // need. The first tells whether the branch has numbers at all.
  bool find_numbers();
  void find_conflicts();
  void choose_values();
  // Merges the arguments of functions that have the same value.
  void merge_arguments();
  void merge_other_numbers();
  void refine_products(std::size_t most_lemmas);

  // Replaces the assumptions among the reasons of the closure by claims, and splits on those.
  void claim_assumptions(std::vector<Congruence::Reason>& reasons);
  const BranchValues& values() const { return values_; }

  std::size_t bytes() const { return solver_.bytes() + comparisons_.bytes(); }

 private:
  using Node = Congruence::Node;

  void assume(const LinearSolver::Row& row, const Congruence::Merge& source);
  void add_conflict();
  Literal equation_of(const Congruence::Merge& merge) const;
  void merge_by_value(const std::vector<Node>& nodes);

  Meter& meter_;
  Algebra& algebra_;
  GroundClauses& ground_;
  Congruence& branch_;
  LinearSolver solver_;
  Comparisons comparisons_;
  std::mt19937_64 random_;
  BranchValues values_;
  std::vector<Node> numbers_;
  // By the solver's tags: a claim, or two nodes that are equal for their arguments.
  std::vector<Congruence::Merge> sources_;
  std::vector<Congruence::Merge> assumptions_;  // with their claims, once they have any
  std::size_t fractions_ = 0;
  std::size_t refinements_ = 0;
};

}  // namespace pride
