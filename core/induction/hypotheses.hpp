// Chooses instances of the quantified hypotheses of a goal: those whose calls the goal has too.
#pragma once

#include "core/induction/simplifier.hpp"

namespace pride::induction {

Term for_all(TermBank& bank, Terms variables, Term formula);

// `¬ ∀y. F` or `∃y. F`.
bool is_quantified_hypothesis(const Literal& literal);

struct Instance {
  Literal hypothesis;
  std::vector<Term> values;
  Literal literal;  // to be added to the goal
};

// Whether the goal must have all the calls of an instance, or only some.
enum class Fit : std::uint8_t { kExact, kLoose };

// Those that the goal already implies are left out.
std::vector<Instance> choose_instances(TermBank& bank, Simplifier& simplifier,
                                       const Simplified& simple, Fit fit);

}  // namespace pride::induction
