// What the rules that unify have in common.
#pragma once

#include <vector>

#include "core/calculus/ordered_clause.hpp"
#include "core/proof/workshop.hpp"
#include "core/unify/unifier.hpp"

namespace pride {

class Algebra;

struct Inference {
  Workshop& workshop;
  Unifier& unifier;
  const LiteralOrder* order;   // null in the unordered calculus
  Algebra* algebra = nullptr;  // null unless arithmetic is in normal form

  bool stays_open(const Site& site, VariableBank bank) const {
    return order == nullptr || pride::stays_open(site, unifier.substitution(), bank, *order);
  }

  // These three read the unifier's current solution.
  Literal instance(const Literal& literal, VariableBank bank) const;
  // Appends the instances of all literals but one.
  void add_rest(const Step* premise, std::size_t except, VariableBank bank,
                std::vector<Literal>& literals) const;
  Premise premise(const Step* step, VariableBank bank) const;
};

}  // namespace pride
