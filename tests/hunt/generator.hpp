// Small well-typed problems, each built around a finite model.
#pragma once

#include <cstdint>
#include <string>

#include "tests/hunt/expression.hpp"

namespace pride::hunt {

struct GeneratedProblem {
  std::string text;
  Notation notation;
  bool is_polymorphic;
  // Whether the axioms are true in the model, and the conjecture false.
  bool has_model;
  bool is_refutable = false;  // for sure
};

GeneratedProblem generate_problem(std::uint64_t seed);

}  // namespace pride::hunt
