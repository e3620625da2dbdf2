// The axiom of choice resolves with everything. So it stays out of the search, and is instantiated
// for the terms `ε p` that occur. The same goes for description.
#pragma once

#include <unordered_set>
#include <vector>

#include "core/proof/workshop.hpp"
#include "core/unify/matcher.hpp"

namespace pride {

// The valid clause of Rule::kChoice or kDescription over a type. Its `P` is variable 0
// and its `X` variable 1.
const Step* axiom_of(Workshop& workshop, Rule rule, Type type);

class Choice {
 public:
  explicit Choice(Workshop& workshop) : workshop_(workshop), matcher_(workshop.bank) {}

  // Whether the clause is `¬ P X ∨ P (c P)`. If so, `c` is a choice operator from now on.
  bool recognise(const Step* clause);
  // Gives each instance once. A variable in the place of an operator counts as ε.
  void instantiate(const Step* clause, Steps& conclusions);
  // For the terms that occurred before their operator was recognised.
  void instantiate_waiting(Steps& conclusions);

 private:
  struct Operator {
    const Step* axiom;
    Term chosen;   // `c P`
    Term element;  // `X`
  };
  // Sets `term` to null once it has its instance.
  void instantiate_for(Term& term, Steps& conclusions);

  Workshop& workshop_;
  Matcher matcher_;
  std::vector<Operator> operators_;
  std::vector<Term> waiting_;  // for their head to be recognised
  std::size_t waiting_tried_ = 0;
  std::unordered_set<Term> seen_;
};

}  // namespace pride
