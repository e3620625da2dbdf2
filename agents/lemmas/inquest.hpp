// One subgoal as a problem of its own, on a blackboard of its own, so that any agent can work on it
// and relevance is measured from it. Its refutation is then grafted onto the steps of the run.
#pragma once

#include <unordered_map>

#include "blackboard/blackboard.hpp"

namespace pride {

class Inquest {
 public:
  // The axioms are those of the run, without its goal, and the lemmas proved so far. The
  // claim is a clause of the workshop.
  Inquest(Workshop& workshop, const Blackboard& run, Literals claim);

  Blackboard& blackboard() { return *blackboard_; }
  // Once the verdict has a refutation: the claim, as a step of the workshop.
  const Step* lemma();
  // After that: the refutation, if it has no need of the claim's denial.
  const Step* contradiction() const { return contradiction_; }

 private:
  void assume(const Step* step);
  const Step* graft(const Step* refutation, const Step* denial);
  const Step* closure_of(const Step* original);

  Workshop& workshop_;
  std::vector<Literal> claim_;
  Term closure_;
  const Step* contradiction_ = nullptr;
  Problem problem_;
  std::unordered_map<const InputFormula*, const Step*> originals_;
  Verdict verdict_;
  std::optional<Blackboard> blackboard_;
};

}  // namespace pride
