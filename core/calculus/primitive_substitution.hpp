// Guesses the outermost logical constant of a predicate variable's value. No unification can find
// it when it appears nowhere in the problem.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

// Each includes those before it.
enum class Primitives : std::uint8_t {
  kNone,
  kConstants,
  kNegation,
  kEquality,
  kConnectives,
  kQuantifiers,
  kAnyType,  // quantifiers and equality at a new type variable, which makes the rule complete

};

// Binds the head of each flex atom. Equality and the quantifiers are tried at the types of its
// parameters, and at `types`.
void substitute_primitives(Workshop& workshop, const Step* premise, Primitives primitives,
                           Types types, Steps& conclusions);

}  // namespace pride
