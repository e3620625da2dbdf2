// A problem as the prover sees it: typed, classical formulas.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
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

inline std::string_view name_of(Role role) {
  constexpr std::array kNames{"axiom", "hypothesis", "definition", "conjecture",
                              "negated_conjecture"};
  return kNames[static_cast<std::size_t>(role)];
}

inline std::string_view name_of(Dialect dialect) {
  constexpr std::array kNames{"cnf", "fof", "tcf", "tff", "thf"};
  return kNames[static_cast<std::size_t>(dialect)];
}

struct InputFormula {
  std::string name;  // as TPTP prints it
  Role role = Role::kAxiom;
  Dialect dialect = Dialect::kThf;
  std::uint32_t file = 0;  // into Problem::files
  // Has no free term variable. Its type variables are universally quantified.
  Term formula = nullptr;
  const char* start = nullptr;  // of its statement in its file, if that says the same in TPTP
  // The induction axiom that a datatype brings along. Only induction uses it.
  bool is_schema = false;
};

inline constexpr const char* kEmbeddingFile = "<embedding>";

struct Problem {
  std::vector<std::string> files;
  std::deque<InputFormula> formulas;  // steps point at them, also while more are added

  // Whether it is a definition or an axiom of a logic, and nothing that the user wrote.
  bool is_from_embedding(const InputFormula& formula) const {
    return files[formula.file] == kEmbeddingFile;
  }
};

}  // namespace pride
