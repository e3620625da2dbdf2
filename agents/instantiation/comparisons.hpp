// The comparisons among the ground atoms, as the linear solver sees them, and the lemmas about them
// that need no branch: the order of bounds on one sum, and the definitions of unknowns.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "agents/instantiation/ground_clauses.hpp"
#include "core/arithmetic/linear_solver.hpp"

namespace pride {

class Comparisons {
 public:
  using Claim = GroundClauses::Claim;
  struct Meaning {
    Constraint constraint;
    LinearSolver::Row row;
    bool is_guess;  // made up for a case split or a lemma on products
  };

  Comparisons(Workshop& workshop, Algebra& algebra, GroundClauses& ground, LinearSolver& solver)
      : workshop_(workshop), algebra_(algebra), ground_(ground), solver_(solver) {}

  // Takes in the atoms that are new.
  void update();
  // Null for a claim that compares no numbers.
  const Meaning* meaning_of(Claim claim) const;
  const Polynomial& polynomial_of(Term number);
  const LinearSolver::Row& row_for_equation(Term left, Term right);

  // Adds a valid clause for the branches that have its unknowns.
  void add_guess(const std::vector<Constraint>& clause);
  // That the equation holds, or one side is the greater. The guard is a claim or a term.
  template <class Guard>
  void add_trichotomy(const Literal& equation, Guard guard) {
    ground_.add(trichotomy(equation), guard);
  }
  // That not all of the claims hold.
  void add_conflict(std::vector<Claim> claims);

  std::size_t bytes() const;

 private:
  void add_atom(Claim atom);
  void order_bound(Claim atom);
  void define_unknowns(const Polynomial& polynomial);
  const Step* trichotomy(const Literal& equation);
  const Step* lemma(std::vector<Literal> literals, const std::vector<Constraint>& others);

  Workshop& workshop_;
  Algebra& algebra_;
  GroundClauses& ground_;
  LinearSolver& solver_;
  Claim next_atom_ = 1;
  std::unordered_set<Claim> guesses_;
  std::unordered_map<Claim, Meaning> meanings_;
  std::unordered_map<Term, Polynomial> polynomials_;
  std::map<std::pair<Term, Term>, LinearSolver::Row> equations_;
  std::unordered_set<Term> defined_;
  // For each sum, the claims that it is at most some level.
  std::unordered_map<Simplex::Variable, std::map<Amount, Claim>> ceilings_;
};

}  // namespace pride
