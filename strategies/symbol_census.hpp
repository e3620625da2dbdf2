// What the clauses that a search starts with say about each symbol.
#pragma once

#include <cstdint>
#include <vector>

#include "core/preprocess/relevance.hpp"
#include "core/proof/step.hpp"

namespace pride {

struct InitialClause {
  const Step* step;
  Level level;
  bool in_goal;
};

struct SymbolUse {
  std::uint32_t occurrences = 0;
  std::uint32_t first_seen = 0;  // counts symbols
  Level level = kIrrelevant;     // of the most relevant clause with it
  bool in_goal = false;
};

// By symbol id, up to the last that occurs.
std::vector<SymbolUse> take_census(std::span<const InitialClause> clauses, Meter& meter);

}  // namespace pride
