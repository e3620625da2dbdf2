// The search of the instantiation agent. Each round takes an open branch from the SAT solver,
// closes it by mating or confrontation if it can, and otherwise adds the instances that look best
// on it.
#pragma once

#include "agents/instantiation/branch_arithmetic.hpp"
#include "agents/instantiation/expander.hpp"
#include "agents/instantiation/proposals.hpp"
#include "agents/instantiation/running_theories.hpp"
#include "agents/intake/intake.hpp"

namespace pride {

class Tableau {
 public:
  Tableau(Workshop& workshop, const Strategy& strategy, const Start& start, std::uint64_t seed,
          Notebook* notebook = nullptr);

  // Does a small part of a round. False if there is a refutation, or nothing is left to try.
  bool advance();
  const Step* refutation() const { return refutation_; }

  // A value for variables of its type.
  void suggest(Term term);
  // Adds a clause of this workshop.
  void add_lemma(const Step* clause);

  std::uint64_t clauses() const { return ground_.size(); }
  std::uint64_t rounds() const { return rounds_; }
  std::size_t bytes() const;

 private:
  using Claim = GroundClauses::Claim;

  bool choose_branch();
  void read_branch();
  bool close_branch();
  bool settle_numbers();
  void refute(Rule rule, std::vector<Claim>& reasons);
  bool extend_branch();

  Workshop& workshop_;
  const InstantiationSetting& setting_;
  Algebra algebra_;
  GroundClauses ground_;
  std::optional<RunningTheories> theories_;
  Congruence branch_;
  BranchArithmetic arithmetic_;
  TermPool pool_;
  Expander expander_;
  InstanceGuide guide_;
  Proposals proposals_;
  const Step* refutation_ = nullptr;
  std::optional<std::size_t> next_schema_;  // while the branch is open
  Work round_start_ = 0;
  Work effort_;
  std::uint64_t rounds_ = 0;
  int idle_rounds_ = 0;
  int splitting_rounds_ = 0;  // in a row
};

}  // namespace pride
