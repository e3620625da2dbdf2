// A SAT solver that learns from conflicts and hears a theory after each decision, so that a
// contradiction costs no round. It decides only what some clause of the branch still needs.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "agents/instantiation/activity_queue.hpp"
#include "agents/sat/sat_solver.hpp"

namespace pride {

class BranchSearch {
 public:
  using Claim = int;
  // Claims that hold, and the caller's clauses by which something follows from them.
  struct Grounds {
    std::vector<Claim> claims;
    std::vector<std::uint32_t> rows;
  };

  class Theory {
   public:
    virtual ~Theory() = default;

    // Comes before any decision.
    virtual void take_new_atoms() = 0;
    virtual void open_level() = 0;
    virtual void keep_levels(std::size_t count) = 0;
    // These two return false at a conflict. The first appends claims that follow.
    virtual bool assume(Claim claim, std::vector<Claim>& implied) = 0;
    virtual bool check() = 0;
    virtual Grounds explain_conflict() = 0;
    virtual Grounds explain(Claim implied) = 0;
  };

  BranchSearch(Meter& meter, Theory& theory) : meter_(meter), theory_(theory) {}

  // A solution satisfies the clause if it has the guard, which is 0 for always. A clause with no
  // guard is only never false.
  void add_clause(std::span<const Claim> claims, std::uint32_t row, std::optional<Claim> guard);
  // Stops unfinished after some milliseconds' work, and can be called again to go on.
  SatSolver::Answer solve();
  bool is_true(Claim claim) const {
    return code_of(claim) < truths_.size() && truths_[code_of(claim)] != 0;
  }
  // After kUnsatisfiable, the rows that had a part in it.
  std::vector<std::size_t> core();

  std::size_t bytes() const;

 private:
  using Index = std::uint32_t;  // of a clause
  static constexpr Index kDecided = ~Index{0};
  static constexpr Index kImplied = kDecided - 1;

  struct Source {
    enum Kind : std::uint8_t { kRow, kClause, kFact };
    Kind kind : 2;
    std::uint32_t index : 30;  // of a fact, its variable
  };
  struct Clause {
    std::size_t first;  // into claims_
    std::size_t first_source;
    std::uint32_t size;
    std::uint32_t sources;
    Claim guard = 0;
    std::uint32_t glue = 0;  // if it was learnt, how many levels it had
    bool is_forgotten = false;
  };
  struct Watch {
    Index clause;
    Claim other;  // of the clause; if it is true, there is nothing to do
  };
  struct Variable {
    std::uint32_t level = 0;
    Index reason = kDecided;
    Claim last = 0;  // the claim that held when it last had a value
    bool is_seen = false;
    std::vector<Index> clauses = {};  // with a guard
  };
  // The sizes of the stacks at a decision.
  struct Level {
    std::size_t trail;
    std::size_t agenda;
    std::size_t satisfied;
    std::size_t passed_over;
  };

  static std::size_t code_of(Claim claim) { return 2 * std::abs(claim) + (claim < 0 ? 1 : 0); }
  bool holds(Claim claim) const { return truths_[code_of(claim)] != 0; }
  bool is_open(Claim claim) const { return !holds(claim) && !holds(-claim); }
  Variable& variable_of(Claim claim) { return variables_[std::abs(claim)]; }
  std::span<Claim> claims_of(Index clause) {
    return {claims_.data() + clauses_[clause].first, clauses_[clause].size};
  }

  void make_room(Claim claim);
  Index store(std::span<const Claim> claims, std::span<const Source> sources);
  Index store(const Grounds& grounds, std::optional<Claim> conclusion);
  void watch(Index clause);
  void assign(Claim claim, Index reason);
  void backtrack(std::size_t level);
  std::optional<Index> propagate();
  std::optional<Index> visit_watches(Claim denied);
  bool is_satisfied(Index clause);
  bool is_needed(Claim variable);
  Claim next_decision();

  // These are in branch_search_learning.cpp.
  Index reason_for(Claim claim);
  void learn(Index conflict);
  void resolve(Index conflict);
  void minimise();
  void restart();

  Meter& meter_;
  Theory& theory_;
  std::vector<Clause> clauses_;
  std::vector<Claim> claims_;
  std::vector<Source> sources_;
  std::vector<Variable> variables_;
  // By the codes of claims.
  std::vector<std::uint8_t> truths_;
  std::vector<std::vector<Watch>> watches_;
  std::vector<std::vector<Index>> guarded_;

  std::vector<Claim> trail_;
  std::size_t propagated_ = 0;
  std::size_t assumed_ = 0;
  std::vector<Level> levels_;
  std::vector<Index> agenda_;  // the clauses whose guards hold
  std::size_t satisfied_ = 0;
  ActivityQueue queue_;
  std::vector<Claim> passed_over_;  // taken from the queue when no clause needed them

  std::optional<Index> refuted_;
  std::vector<Index> learnt_;
  std::size_t conflicts_ = 0;  // since the last restart
  std::size_t restarts_ = 0;
  std::vector<Claim> implied_;
  std::vector<Claim> lesson_;
  std::vector<Source> lesson_sources_;
  std::vector<Claim> seen_;
};

}  // namespace pride
