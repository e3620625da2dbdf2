// Dependent types in a model of their erasure.
#pragma once

#include <iosfwd>
#include <span>
#include <string_view>
#include <vector>

#include "core/syntax/syntax.hpp"

namespace pride {

class ElementTerms;

namespace dependent {

// A type constructor with parameters, in erased syntax.
struct Family {
  std::string_view name;
  std::vector<Syntax> parameters;  // typed variables, which are free in the next two
  Syntax has_instance;             // says that the indices have their types; null if all do
  Syntax members;                  // a predicate
};

// A line for each instance with its elements, as far as the model interprets the family. A type
// parameter stands for each of the model's simple types. `tree` has the syntax of the families.
void print_families(std::ostream& out, std::span<const Family> families, const SyntaxTree& tree,
                    const ElementTerms& elements, std::string_view prefix);

}  // namespace dependent
}  // namespace pride
