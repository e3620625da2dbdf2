// The tableau as the SAT solver sees it. Each ground formula is a variable, and a model of the
// clauses picks out an open branch.
#pragma once

#include <unordered_map>
#include <vector>

#include "agents/instantiation/branch_search.hpp"
#include "core/proof/workshop.hpp"

namespace pride {

class GroundClauses {
 public:
  // A literal of the solver.
  using Claim = int;
  // A clause concerns the branches that have its guard. These two are not literals.
  static constexpr Claim kEveryBranch = 0;
  static constexpr Claim kNoBranch = std::numeric_limits<Claim>::max();

  explicit GroundClauses(Workshop& workshop) : workshop_(workshop), solver_(workshop.meter) {}

  // Before the first clause: finds branches by a BranchSearch with this theory.
  void consult(BranchSearch::Theory& theory) { search_.emplace(workshop_.meter, theory); }

  Claim claim_of(const Literal& literal);
  Literal literal_of(Claim claim) const;
  Claim last_atom() const { return static_cast<Claim>(atoms_.size()) - 1; }
  // Claims as numbers from 0.
  static std::size_t code_of(Claim claim) { return 2 * std::abs(claim) + (claim < 0 ? 1 : 0); }

  void add(const Step* clause, Claim guard);
  // The clause concerns the branches that have this term.
  void add(const Step* clause, Term guard);
  // Adds a lemma by this rule: that not all of the claims hold.
  void add_conflict(Rule rule, std::vector<Claim> claims);
  // The same for the proof alone. Returns the number of its row.
  std::uint32_t note_conflict(Rule rule, std::vector<Claim> claims);
  SatSolver::Answer solve();
  // After kUnsatisfiable.
  const Step* refutation();

  // After kSatisfiable, these gather the few true claims that the clauses need.
  void start_branch();
  // Adds the claim or its opposite, whichever is true, and returns it.
  Claim decide(Claim claim);
  // Notes that the branch has this term.
  void meet(Term term);
  const std::vector<Claim>& branch() const { return branch_; }
  bool is_on_branch(Claim claim) const {
    return claim == kEveryBranch || sides_[code_of(claim)].is_on_branch;
  }

  std::size_t size() const { return clauses_.size(); }
  std::size_t bytes() const;

 private:
  struct Row {
    const Step* step;
    std::size_t first;  // into claims_
  };
  struct Side {
    bool is_true = false;
    bool is_on_branch = false;

    std::vector<std::uint32_t> guarded;
  };

  std::span<const Claim> claims_of(const Row& clause) const {
    return {claims_.data() + clause.first, clause.step->literals().size()};
  }

  std::uint32_t store(const Step* clause);
  void impose(std::uint32_t row, std::optional<Claim> guard);
  std::vector<std::size_t> core();
  void put_on_branch(Claim claim);
  void complete_branch();
  const Step* with_names(const Step* clause);

  Workshop& workshop_;
  SatSolver solver_;
  std::optional<BranchSearch> search_;  // takes the place of the solver
  std::vector<Literal> atoms_{{}};
  std::vector<Claim> by_term_;
  std::vector<Side> sides_{2};
  std::unordered_map<Term, std::vector<std::uint32_t>> guarded_by_term_;
  std::vector<Row> clauses_;
  std::vector<Claim> claims_;
  std::vector<Claim> branch_;
  std::vector<std::uint32_t> agenda_;
};

}  // namespace pride
