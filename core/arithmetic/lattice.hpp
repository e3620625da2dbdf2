// Why linear equations have no solution in integers. A case split on the reason is a cut, as in
// "Cuts from Proofs" by Dillig, Dillig and Aiken.
#pragma once

#include <vector>

#include "core/arithmetic/simplex.hpp"
#include "core/base/function_ref.hpp"

namespace pride {

// The sums have whole coefficients. Returns a sum with whole coefficients that is the same fraction
// wherever they are what they are at `point`, or an empty one if they can be so at whole numbers.
Simplex::Sum forced_fraction(Meter& meter, const std::vector<Simplex::Sum>& sums,
                             FunctionRef<Rational(Simplex::Variable)> point);

}  // namespace pride
