// Why a clause of comparisons is valid. The search records no such reasons: they are found again
// for the few lemmas that a proof has.
#pragma once

#include <optional>
#include <string>

#include "core/arithmetic/algebra.hpp"

namespace pride {

// A derivation of a falsehood from the denied literals, as `pride check` reads it. One is found if
// the denials, each rounded by itself, have no real solution, even if that shows only in the
// products of two of them. Variables count as unknowns. The literals must all be comparisons.
std::optional<std::string> certify(Algebra& algebra, Literals clause);

}  // namespace pride
