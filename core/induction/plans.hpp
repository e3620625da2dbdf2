// Which inductions a goal calls for. They follow the recursion of its functions: the subject is
// what those take apart, and the variables that they change on the way are quantified.
#pragma once

#include "core/induction/simplifier.hpp"

namespace pride::induction {

struct Plan {
  Term subject;
  const InductionSchema* schema;  // null for an induction on the measure
  Term measure = nullptr;         // an integer, in terms of the subject
  std::vector<Term> quantified = {};
  // The property also says that the goal holds one constructor further on.
  bool looks_ahead = false;

  bool operator==(const Plan&) const = default;
};

// The most promising come first.
std::vector<Plan> plan_inductions(TermBank& bank, const Program& program, const Simplified& goal);

}  // namespace pride::induction
