#pragma once

#include <iosfwd>

#include "core/output/element_terms.hpp"

namespace pride {

// The model as a TPTP finite interpretation: declarations, then domains, then mappings.
void print_model(std::ostream& out, const ElementTerms& elements);

}  // namespace pride
