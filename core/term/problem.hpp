// A problem as the prover sees it: typed, classical formulas.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/term/term.hpp"

namespace pride {

enum class Role : std::uint8_t {
  kAxiom,
  kHypothesis,
  kDefinition,
  kConjecture,
  kNegatedConjecture
};

enum class Dialect : std::uint8_t { kCnf, kFof, kTcf, kTff, kThf };

struct InputFormula {
  std::string name;  // as TPTP prints it
  Role role = Role::kAxiom;
  Dialect dialect = Dialect::kThf;
  std::uint32_t file = 0;  // into Problem::files
  // Has no free term variable. Its type variables are universally quantified.
  Term formula = nullptr;
};

struct Problem {
  std::vector<std::string> files;
  std::vector<InputFormula> formulas;
};

}  // namespace pride
