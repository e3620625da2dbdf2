// What people write who know another notation for logic, and what TPTP has in its place.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/text/source.hpp"

namespace pride {

struct ForeignNotation {
  std::string_view written;  // a part of the text
  std::string_view advice;
  // TPTP has a use for it too, or it may be a slip of another kind.
  bool is_doubtful = false;

  std::string complaint() const;
};

// The longest operator, such as `->` or `∧`, of which the character at `at` in `text` is a part.
std::optional<ForeignNotation> foreign_operator(std::string_view text, Location at);
// Such as `and`, which stands between its operands.
std::optional<ForeignNotation> foreign_infix_word(std::string_view word);
// Such as `not`, `forall` or `true`.
std::optional<ForeignNotation> foreign_prefix_word(std::string_view word);

}  // namespace pride
