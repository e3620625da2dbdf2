// A clause with variables, and the ways to find values for them on a branch.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/arithmetic/algebra.hpp"
#include "core/proof/workshop.hpp"

namespace pride {

// How many instances deep a term or clause lies.
using Generation = std::uint16_t;

// A term to match against the branch. A bare variable takes each value of its type in turn.
struct Pattern {
  Term term;
  std::optional<bool> truth;  // that the matched formula must have
  // In a trigger, the schema's literals that the patterns before this one have just completed.
  std::vector<Literal> completed = {};
};

// Patterns that together give all variables their values, but for numbers that are solved for.
using Trigger = std::vector<Pattern>;

struct Schema {
  std::size_t number;  // from 1
  const Step* step;
  int guard;
  Generation generation;
  std::uint16_t distance;  // from the goal
  std::uint32_t instances = 0;

  // These are made when the schema is first on a branch.
  std::vector<Term> variables = {};
  std::vector<Trigger> triggers = {};
  // Above the variables that stand in for bound ones in the patterns.
  std::uint16_t variable_limit = 0;
};

void choose_triggers(Algebra& algebra, Schema& schema);

}  // namespace pride
