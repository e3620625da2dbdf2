// Small truths that a proof by induction cites, each derived when it is first needed.
#pragma once

#include <map>
#include <unordered_map>

#include "core/evaluation/program.hpp"

namespace pride::induction {

class Laws {
 public:
  Laws(Workshop& workshop, const Program& program) : workshop_(workshop), program_(program) {}

  // That the conditional is its branch, once its condition has this value.
  Premise conditional(Term conditional, bool condition);
  // That `c s̄ = c t̄` says the same as `fields`, the conjunction of the `sᵢ = tᵢ`. The step is null
  // if the problem does not say so.
  Premise injectivity(Term left, Term right, Term& fields);
  // Appends the reasons why a construction differs from a part of it. Whether there are any.
  bool acyclicity(Term whole, Term part, std::vector<Premise>& reasons);
  // `t = c₁ … ∨ t = c₂ …`, and its right sides.
  Premise cases(Term subject, std::vector<Term>& constructions);
  // That a ground calculation has its result.
  const Step* calculation(Term term, Term result);
  // A clause `¬ ∀ȳ. F ∨ F`, at these values. The literal is `¬ ∀ȳ. F` or `∃ȳ. ¬ F`.
  Premise instance(const Literal& hypothesis, Terms values);
  // Its variable 1 is the measure, into the integers.
  InductionSchema integer_induction(Type type);

  // Must follow each roll-back of the workshop.
  void forget();

 private:
  const Step* derive_injectivity(Term constructor);
  const Step* derive_cases(Type type);
  const Step* by_normal_form(Rule rule, Term term, Term result);

  Workshop& workshop_;
  const Program& program_;
  std::map<std::pair<Type, bool>, const Step*> conditionals_;
  std::unordered_map<Term, const Step*> injectivities_;
  std::unordered_map<Type, const Step*> cases_;
};

}  // namespace pride::induction
