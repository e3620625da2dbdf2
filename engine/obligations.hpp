// Proves what type checking demands of a problem with dependent types.
#pragma once

#include <vector>

#include "core/dependent/embedding.hpp"
#include "engine/follow_up.hpp"

namespace pride {

struct WellTyping {
  std::size_t obligations = 0;
  std::vector<Solution> proofs;  // one for each, if the settings ask for TSTP
  FormulaSet used;
  Work work = 0;
};

// Leaves the tree with the erased statements. Unless all obligations are proved, throws an
// InputError with the place of each that is not: a TypeError if one has a countermodel, and
// otherwise with the status of the search that has failed.
WellTyping prove_obligations(const Engine& engine, SyntaxTree& tree,
                             const dependent::Erased& erased);

}  // namespace pride
