// Finds values for ground formulas over numbers and sorts. The SAT solver picks literals, the
// simplex solves those that are needed, and whatever the values get wrong becomes a lemma. An
// element of a sort is coded as an integer.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "agents/model/propositions.hpp"
#include "core/arithmetic/linear_solver.hpp"

namespace pride::model {

inline bool is_division(Operation operation) {
  return operation >= Operation::kQuotient && operation <= Operation::kRemainderF;
}

// Throws Unsupported for a function as a value, a tuple or choice.
class GroundSolver {
 public:
  enum class State : std::uint8_t { kSearching, kSolved, kImpossible };

  explicit GroundSolver(Algebra& algebra);

  void require(Term formula) { propositions_.require(formula); }
  // For an instance of one of the universals. Says whether it is new.
  bool add_instance(Term universal, Term instance);
  // A new constant, which gets a value like any other.
  Term fresh_constant(Type type);
  // Gives a value to a term that no formula may have. Distinct objects get different ones.
  void note(Term term);

  State advance();

  // The rest is for use after kSolved.
  // The quantified formulas, `∀…` or `¬∃…`, that the solution takes on trust.
  const std::vector<Term>& universals() const { return universals_; }
  // Those of uninterpreted symbols, and the divisions. Arguments come before what has them.
  const std::vector<Term>& applications() const { return applications_; }
  // A formula has the value 0 or 1.
  Rational value(Term term);
  // What a symbol's result depends on. None for a division that is not by zero.
  std::optional<std::vector<Rational>> arguments_of(Term application);

  std::size_t bytes() const { return propositions_.bytes() + simplex_.bytes(); }

 private:
  // That a factor is one of few simple numbers. Each round allows others.
  struct Box {
    Term factor;
    int round;
  };

  void take_in(Term atom);
  void note_unknown(Term term);
  void note_element(Term term);
  Term number_for(Term term);
  Term equal(Term left, Term right);
  Term formula_for(const Constraint& constraint);
  std::optional<Constraint> constraint_of(Term literal);

  // Each says whether the solution stands, and otherwise adds what rules it out.
  bool solve_comparisons(const std::vector<Term>& literals);
  bool give_witnesses(const std::vector<Term>& literals);
  bool check_distinctness(const std::vector<Term>& literals);
  bool check_products();
  bool check_congruence();
  bool keep_apart(Term atom);
  void wish_for(const Box& box);
  bool give_up_a_wish();

  Algebra& algebra_;
  TermBank& bank_;
  Propositions propositions_;
  LinearSolver simplex_;
  SymbolId code_;
  std::size_t atoms_taken_in_ = 0;
  std::unordered_set<Term> noted_;
  std::unordered_set<Term> with_witness_;
  std::unordered_map<Term, std::optional<LinearSolver::Row>> rows_;  // by literal
  std::vector<Term> applications_;
  std::unordered_map<Type, std::vector<Term>> elements_;
  int objects_ = 0;
  bool has_instances_ = false;
  std::unordered_set<Term> boxed_;
  std::unordered_map<Term, Box> boxes_;  // by wish
  std::vector<Term> universals_;
  std::unordered_map<Term, Rational> values_;  // of unknowns
  std::size_t fractions_ = 0;
};

}  // namespace pride::model
