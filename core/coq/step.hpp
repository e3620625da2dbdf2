// One line of a proof as a lemma. Its rule says which facts the ground prover gets.
#pragma once

#include <vector>

#include "core/coq/script.hpp"
#include "core/output/derivation.hpp"

namespace pride::coq {

// Each line is stated for its type variables, then its variables in the order of their indices,
// and then under its assumptions. The lines have their names in Coq. Throws Inexportable.
void write_step(Script& script, const std::vector<ProofLine>& lines, const ProofLine& line);

}  // namespace pride::coq
