// A model of an embedded problem as a Kripke interpretation of the TPTP.
#pragma once

#include <iosfwd>

#include "core/output/element_terms.hpp"
#include "core/term/world_names.hpp"

namespace pride {

// The format has one accessibility relation, and only first-order symbols. For any other model,
// this prints nothing and returns false.
bool print_kripke_model(std::ostream& out, const ElementTerms& elements, const WorldNames& names);

}  // namespace pride
