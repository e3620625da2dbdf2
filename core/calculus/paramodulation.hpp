// From `C ∨ L[u]` and `D ∨ l = r`, the instance of `C ∨ D ∨ L[r]` that unifies `u` and `l`. All
// occurrences of `u` are replaced at once. Resolution is the case where `u` is a denied atom.
//
// An overlap is a few words and determines its conclusion, so a search can keep the overlap and
// build the conclusion again if it ever wants it.
#pragma once

#include <cstdint>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/calculus/inference.hpp"

namespace pride {

struct Overlap {
  Site from;     // `l`, read in kFromBank
  Site into;     // read in kIntoBank
  Term subterm;  // `u`
};
inline constexpr VariableBank kFromBank = VariableBank::kLeft;
inline constexpr VariableBank kIntoBank = VariableBank::kRight;

struct Reach {
  bool below_binders = false;      // closed subterms of lambda terms
  bool below_variables = false;    // arguments of applied variables
  bool applied_variables = false;  // proper subterms with a variable head
  bool heads = false;              // partial applications at the head of a term
};

// The candidates for `u` in one side of a literal, that side included.
void for_each_target(TermBank& bank, Term side, const Reach& reach, FunctionRef<void(Term)> visit);

// Under the unifier's current solution, appends the conclusion unless the order rules it out.
bool paramodulate(const Inference& inference, const Overlap& overlap,
                  std::vector<Literal>& conclusion);

// The step for the overlap's solution with this number, for which paramodulate() has succeeded.
const Step* record_paramodulation(const Inference& inference, const Overlap& overlap,
                                  std::size_t solution);

}  // namespace pride
