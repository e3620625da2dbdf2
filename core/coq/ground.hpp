// Reasoning without instantiation, as the checker does it, but with a proof term for each step.
#pragma once

#include <functional>
#include <vector>

#include "core/coq/notation.hpp"

namespace pride::coq {

// One with loose indices holds for all their values, and its proof takes them from the notation.
struct Fact {
  Term formula;
  std::function<std::string()> proof;
};

// A proof of the formula from the facts, by the laws of equality, the connectives, beta and eta,
// and because distinct values differ. Throws Inexportable if there is none.
std::string prove(Script& script, Notation& notation, Term formula, std::vector<Fact> facts);

}  // namespace pride::coq
