// Terms keep no names for their variables, so those of an input formula are read off its syntax.
#pragma once

#include <string_view>
#include <unordered_map>

#include "core/notation/math_printer.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

class InputNames {
 public:
  InputNames(const SyntaxTree& syntax, TermBank& bank);

  // Walks syntax and formula side by side. Where they part, as below `$let`, variables get no name.
  VariableNames of(const InputFormula& input) const;

 private:
  TermBank& bank_;
  std::unordered_map<std::string_view, const Statement*> statements_;
};

}  // namespace pride
