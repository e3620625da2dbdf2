// The values of a model, as people read them.
#pragma once

#include <string>
#include <vector>

#include "core/output/element_terms.hpp"

namespace pride {

// A predicate is the set of its tuples, so a proposition is a set of worlds.
std::string value_text(const ElementTerms& elements, Type type, CellSpan cells);
// One for each type.
std::vector<std::string> value_texts(const ElementTerms& elements, Types types, CellSpan cells);

}  // namespace pride
