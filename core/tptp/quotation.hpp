// A statement in the words of its author, without comments and annotations.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/syntax/syntax.hpp"

namespace pride {

struct Quotation {
  // Of the tree's text.
  using Tokens = std::vector<std::string_view>;

  // The statement that starts at this place must have been parsed.
  Quotation(const SyntaxTree& tree, std::uint32_t file, Location start);

  bool says_the_same_as(const Quotation& other) const {
    return keyword == other.keyword && role == other.role && formula == other.formula;
  }

  std::string_view keyword;  // `thf` and its like
  std::string_view name;
  Tokens role;
  Tokens formula;
};

// Wherever the text has anything between two tokens, the line has a space.
std::string on_one_line(const Quotation::Tokens& tokens);

}  // namespace pride
