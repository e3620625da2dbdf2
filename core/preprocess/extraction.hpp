// Gives names to subterms. With formulas as arguments this is argument extraction, with lambda
// terms it is lambda lifting, and with the ground terms of a goal it steers rewriting towards the
// goal.
#pragma once

#include "core/proof/workshop.hpp"

namespace pride {

struct Extraction {
  bool formulas = false;
  bool lambdas = false;
  bool ground_terms = false;

  bool operator==(const Extraction&) const = default;
};

// Appends the clause with one such proper subterm replaced by its name, and the definition of the
// name, applied to all the arguments that a lambda takes. False if there is no such subterm,
// or the clause is very large.
bool extract(Workshop& workshop, const Step* clause, const Extraction& what, Steps& conclusions);

// Replaces the literal `s = t` by `s X = t X`.
const Step* apply_to_variable(Workshop& workshop, const Step* premise, std::size_t position);

}  // namespace pride
