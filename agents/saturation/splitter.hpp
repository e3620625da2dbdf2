// Clause splitting after Voronkov's AVATAR. The search works under one choice of components at a
// time. When it refutes that choice, the SAT solver makes another, and the search takes back what
// rested on the components that are gone.
#pragma once

#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "agents/sat/sat_solver.hpp"
#include "agents/saturation/candidate.hpp"
#include "core/calculus/splitting.hpp"

namespace pride {

class Splitter {
 public:
  explicit Splitter(Workshop& workshop) : workshop_(workshop), solver_(workshop.meter) {}

  // Whether the clause has components, which then stand in for it.
  bool split(const Step* clause, Pedigree pedigree);
  // Tells the solver of a ground unit whose atom it knows, so that it need not find the implication
  // again under each choice. Whether the component then stands in for the clause.
  bool learn_unit(const Step* clause, Pedigree pedigree);
  // For a clause with nothing but assumptions.
  void add_conflict(const Step* clause);

  // The clause is retired when one of its assumptions goes.
  void watch(ActiveClause& clause);
  // The candidate was simplified with the help of `borrowed`, and returns when one of those goes.
  void suspend(const Candidate& candidate, Assumptions borrowed);
  bool hold(Assumptions assumptions);

  bool needs_new_choice() const { return needs_new_choice_; }
  // Each choice costs as much as there are names. So the next waits until the search has worked as
  // long as the last one took, and gathers more conflicts meanwhile. With no conflict it waits
  // longer.
  bool is_choice_due() const {
    return needs_new_choice_ &&
           workshop_.meter.work() >= last_choice_ + (has_conflict_ ? 1 : 3) * cost_of_choice_;
  }
  // The refutation if there is no choice left, and otherwise null.
  const Step* choose();
  // Components that have been chosen, and candidates that return.
  bool has_arrivals() const { return !arrivals_.empty(); }
  std::vector<Candidate> take_arrivals() { return std::exchange(arrivals_, {}); }

  std::size_t bytes() const;

 private:
  // One for each literal of the solver.
  struct Case {
    const Step* clause = nullptr;
    Pedigree pedigree;
    bool is_chosen = false;
    bool is_condition = false;
    std::vector<ActiveClause*> dependents;
    std::vector<std::size_t> suspended;
  };
  // If all conditions are chosen, so must one of the options be.
  struct Constraint {
    const Step* step;
    std::vector<int> conditions;
    std::vector<int> options;

    std::vector<int> sat_clause() const;
  };
  struct Name {
    int variable;
    const Step* definition;
  };

  Case& case_of(int literal) { return cases_[2 * std::abs(literal) + (literal < 0 ? 1 : 0)]; }
  int literal_for(Assumption assumption) const;
  const Name& name(Term meaning);
  void add_split(const Step* clause, std::span<const Component> components, Pedigree pedigree);
  void add(const Step* step, Assumptions conditions, std::vector<int> options);
  bool is_met(const Constraint& constraint);
  void take(int literal);
  void drop(int literal);
  const Step* refute();

  Workshop& workshop_;
  SatSolver solver_;
  std::unordered_map<Term, Name> names_;
  std::vector<int> variables_;  // by symbol
  std::vector<Case> cases_{2};
  std::vector<int> chosen_;
  std::vector<Constraint> constraints_;
  std::vector<std::optional<Candidate>> suspended_;
  std::vector<Candidate> arrivals_;
  bool needs_new_choice_ = false;
  bool has_conflict_ = false;
  Work last_choice_ = 0;
  Work cost_of_choice_ = 0;
};

}  // namespace pride
