// Dependent types in a model of their erasure.
#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <string_view>

namespace pride {

class ElementTerms;

namespace dependent {

struct Family {
  std::string name;
  std::string guard;  // takes the indices, then an element of the erased type
};

// A line for each instance, with its elements.
void print_families(std::ostream& out, const ElementTerms& elements,
                    std::span<const Family> families, std::string_view prefix);

}  // namespace dependent
}  // namespace pride
