// The value and type of a number as it was written.
#pragma once

#include <string>

#include "core/syntax/syntax.hpp"
#include "core/term/type.hpp"

namespace pride {

struct Number {
  std::string name;  // `-7`, `2/3`, `4/1`, `0.5`, `1.25E78`
  ConstructorId type;
};

Number canonical_number(const SyntaxTree& tree, Syntax number);

}  // namespace pride
