// Congruence closure and the simplex, kept in step with the decisions of a BranchSearch. Whole
// values, products and the equations that arithmetic implies wait until the branch is complete.
#pragma once

#include <map>
#include <vector>

#include "agents/instantiation/congruence.hpp"
#include "agents/instantiation/ground_clauses.hpp"
#include "core/arithmetic/linear_solver.hpp"

namespace pride {

class RunningTheories final : public BranchSearch::Theory {
 public:
  using Claim = BranchSearch::Claim;
  using Grounds = BranchSearch::Grounds;

  RunningTheories(Algebra& algebra, GroundClauses& ground);

  void take_new_atoms() override;
  void open_level() override;
  void keep_levels(std::size_t count) override;
  bool assume(Claim claim, std::vector<Claim>& implied) override;
  bool check() override;
  Grounds explain_conflict() override;
  Grounds explain(Claim implied) override;

  std::size_t bytes() const;

 private:
  using Node = Congruence::Node;
  struct Atom {
    std::vector<Node> nodes = {};  // the formulas that say it or its opposite
    bool is_comparison = false;
    std::optional<LinearSolver::Row> rows[2] = {};  // for it and its opposite, once needed
    Claim known = 0;                                // what was assumed or implied
    Node witness = Congruence::kAbsent;             // the formula by which it was implied
    bool is_by_sides = false;
  };
  struct Level {
    std::size_t closure;
    std::size_t solver;
    std::size_t sources;
    std::size_t known;
  };
  enum class Conflict : std::uint8_t { kNone, kClash, kSides, kNumbers };

  void add_formula(Node node);
  void know(Claim claim);
  void merge(Node node, Claim claim);
  bool assume_comparison(Claim claim);
  bool assume_row(const LinearSolver::Row& row, const Congruence::Merge& source);
  bool pass_on_equations();
  bool draw_conclusions(std::vector<Claim>& implied);
  Claim verdict_on_sides(Node equation) const;
  void explain_sides(Node equation, std::vector<Claim>& reasons);
  Grounds conclude(Rule rule, std::vector<Claim> reasons, std::optional<Claim> conclusion);
  Grounds explain_numbers();

  Algebra& algebra_;
  GroundClauses& ground_;
  Congruence closure_;
  LinearSolver solver_;
  std::vector<Atom> atoms_{1};
  std::vector<Claim> claims_{0, 0};  // by node, for the formulas
  std::map<std::pair<Node, Node>, LinearSolver::Row> equations_;
  // By the solver's tags: a claim, or two nodes that are equal for their arguments.
  std::vector<Congruence::Merge> sources_;
  std::vector<Claim> known_;
  std::vector<Level> levels_;
  std::size_t passed_on_ = 0;  // of the closure's joins
  Conflict conflict_ = Conflict::kNone;
  Node refuted_equation_ = Congruence::kAbsent;
};

}  // namespace pride
