// The connectives of ground formulas, in a SAT solver. Any other formula is an atom to it. A
// literal is an atom or its negation.
#pragma once

#include <set>
#include <unordered_map>
#include <vector>

#include "agents/sat/sat_solver.hpp"
#include "core/term/term_bank.hpp"

namespace pride::model {

class Propositions {
 public:
  explicit Propositions(TermBank& bank);

  void require(Term formula);
  // The formula's value counts, whichever it is.
  void observe(Term formula) { roots_.push_back(encode(formula)); }
  // The consequence counts only where the literal does. Says whether this is new.
  bool add_consequence(Term literal, Term consequence);
  void forbid(Terms literals);
  // The formula is required until it is given up.
  void wish(Term formula);
  // In the order in which they were met.
  const std::vector<Term>& atoms() const { return atoms_; }

  SatSolver::Answer solve() { return solver_.solve(wishes_); }
  // After kUnsatisfiable, gives up the latest wish that had a part in it. Null if none had.
  Term give_up_a_wish();
  // After kSatisfiable, literals of the solution that are enough for all that counts.
  std::vector<Term> needed_literals();
  // In the solution as it was then, for a formula that was known.
  bool is_true(Term formula) { return is_true(encode(formula)); }

  std::size_t bytes() const;

 private:
  struct Gate {
    enum class Kind : std::uint8_t { kAtom, kAnd, kIf };
    Kind kind;
    Term formula;
    std::vector<int> inputs = {};
  };

  int encode(Term formula);
  int encode_anew(Term formula);
  int add_gate(Gate gate);
  void add_clause(std::initializer_list<int> literals) { solver_.add_clause(literals); }
  bool is_true(int literal) const { return values_[std::abs(literal)] == (literal > 0); }
  void justify(int variable, std::vector<int>& pending, std::vector<Term>& literals);

  TermBank& bank_;
  SatSolver solver_;
  std::vector<Gate> gates_;  // by variable
  std::unordered_map<Term, int> literals_;
  std::vector<Term> atoms_;
  std::vector<int> roots_;
  std::vector<int> wishes_;
  std::unordered_map<int, Term> wished_;
  std::unordered_map<int, std::set<int>> consequences_;
  std::vector<bool> values_;
};

}  // namespace pride::model
