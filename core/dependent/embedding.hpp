// From a problem with dependent types to simply typed ones: its erasure, and an obligation for each
// place where type checking needs a proof. These throw InputError, let Cancelled pass, and need a
// stack of TermBank::kStackBytes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/meter.hpp"
#include "core/dependent/family.hpp"
#include "core/syntax/syntax.hpp"

namespace pride::dependent {

struct Obligation {
  Statement conjecture;
  // It must follow from so many of the erased statements. Those are well-typed if the obligations
  // before it hold, so no statement can vouch for itself.
  std::size_t premises;
  Location at;
  std::string claim;      // in words that can follow "that"
  bool lacks_assumption;  // then a countermodel does not show it false

  // As the message of an InputError.
  std::string describe(const SyntaxTree& tree, std::string_view verdict = {}) const;
};

struct Erased {
  std::vector<Statement> statements;  // with the obligations as lemmas, before the conjectures
  std::vector<Obligation> obligations;
  std::vector<Family> families;

  std::vector<Statement> problem_of(const Obligation& obligation) const;
};

bool declares_dependent_type(const Statement& statement);

// Nothing, unless the problem has dependent types and no other logic, or its logic is `$$dhol`. A
// `specification` that is not empty takes the place of the problem's own, as the text of `--logic`.
// Formulas keep their names, and the tree keeps its statements.
std::optional<Erased> erase_dependent_types(SyntaxTree& tree, std::string_view specification,
                                            Meter& meter);

}  // namespace pride::dependent
