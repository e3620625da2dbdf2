// Numbers are symbols, and unlike symbols are unequal, so each value needs exactly one name.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/term/type.hpp"
#include "core/tptp/syntax.hpp"

namespace pride {

// Arithmetic on a number takes time and space for all of its digits.
inline constexpr int kMostDigits = 100'000;
inline constexpr int kLargestExponent = 100'000;

struct Number {
  std::string name;  // `-7`, `2/3`, `4/1`, `0.5`, `1.25E78`
  ConstructorId type;
};

// For a real without a sign. None if its exponent is too large.
std::optional<std::string> real_name(std::string_view text);

Number canonical_number(const SyntaxTree& tree, Syntax number);

}  // namespace pride
