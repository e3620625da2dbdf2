// Induction over a dependent type is about a relation between an element and its indices. The types
// say which relations a conjecture suggests, and after the erasure a search would have to guess.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/dependent/erasure.hpp"

namespace pride::dependent {

// What a `!` was before the erasure.
struct Universal {
  struct Variable {
    std::string_view name;
    FullType type;
  };

  std::vector<Variable> variables;
  Syntax body;  // erased, and without the guards of the variables
};

// By the erased formula.
using Universals = std::unordered_map<Syntax, Universal>;

// Instances of an erased axiom about all relations on a dependent type, for the properties that an
// erased conjecture claims of all elements of that type. None for any other axiom.
std::vector<Syntax> induction_instances(Builder& builder, Erasure& erasure,
                                        const Universals& universals, Syntax axiom,
                                        Syntax conjecture);

}  // namespace pride::dependent
