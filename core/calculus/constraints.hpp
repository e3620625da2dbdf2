// A negative equation is also a unification constraint. These rules work on it as one.
#pragma once

#include "core/calculus/inference.hpp"

namespace pride {

// From `C ∨ s ≠ t`, the instances of `C` that unify `s` and `t`.
void resolve_equality(const Inference& inference, const Step* premise, std::size_t position,
                      Steps& conclusions);

// The same for an equation or disequation between formulas, where `s = t` reads as `s ≠ ¬t`.
void resolve_equivalence(const Inference& inference, const Step* premise, std::size_t position,
                         Steps& conclusions);

// A disequation that only a search for the value of an applied variable can solve.
bool is_hard_constraint(const Literal& literal);
// Solves all hard constraints of the clause together.
HuetSearch::Result solve_constraints(const Inference& inference, const Step* premise,
                                     Steps& conclusions);

// The empty clause, if all literals are disequations between flex terms. Otherwise null.
const Step* solve_flex_flex(Workshop& workshop, const Step* premise);

// From `C ∨ c s̄ ≠ c t̄`, `C ∨ s₁ ≠ t₁ ∨ … ∨ sₙ ≠ tₙ`. Null if the literal has another shape.
const Step* decompose(Workshop& workshop, const Step* premise, std::size_t position);

// For a constraint with a flex side, binds its head to each imitation and projection.
void bind_flex_head(Workshop& workshop, const Step* premise, std::size_t position,
                    Steps& conclusions);

}  // namespace pride
