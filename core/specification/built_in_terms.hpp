#pragma once

#include <optional>

#include "core/syntax/syntax.hpp"

namespace pride {

// The binder for which `!!`, `??`, `@@+` or `@@-` stands.
inline std::optional<Form> binder_named(Syntax word) {
  if (word->is_word("!!")) return Form::kForall;
  if (word->is_word("??")) return Form::kExists;
  if (word->is_word("@@+")) return Form::kChoice;
  if (word->is_word("@@-")) return Form::kDescription;
  return {};
}

// `(=)`, `(!=)` or `@=`.
inline bool is_equality_as_term(Syntax node) {
  return node->is_word("@=") ||
         (node->arity == 0 && (node->form == Form::kEqual || node->form == Form::kUnequal));
}

}  // namespace pride
