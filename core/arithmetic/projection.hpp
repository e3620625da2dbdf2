// Terms for variables that satisfy constraints, given values for the other unknowns. A number would
// do for these values alone. So a solution is turned into the nearest bounds, as in the quantifier
// elimination of Loos and Weispfenning, and those serve for many other values too.
#pragma once

#include <optional>
#include <vector>

#include "core/arithmetic/algebra.hpp"
#include "core/base/function_ref.hpp"

namespace pride {

struct SolvedVariable {
  Term variable;
  Term value;  // ground
};

// Whether each unknown is a variable or ground, and no two variables are multiplied.
bool is_solvable(const Polynomial& polynomial);

// The constraints must be solvable. None if they have no solution, or it is hard to find.
std::optional<std::vector<SolvedVariable>> solve_for_variables(
    Algebra& algebra, std::vector<Constraint> constraints, FunctionRef<Rational(Term)> value_of);

}  // namespace pride
