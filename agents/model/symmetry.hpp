// The elements of a sort can be renamed at will, so they may as well be taken into use in order:
// first by the constants, and then by the entries of functions.
#pragma once

#include "agents/model/search.hpp"
#include "agents/model/translation.hpp"

namespace pride::model {

// Gives each distinct object an element of its own. Call it before anything is grounded.
void place_distinct_objects(const Setting& setting, const Translation& problem, Search& search);

// Call it once the witnesses of the problem's outermost quantifiers exist.
void break_symmetries(const Setting& setting, const Translation& problem, Search& search);

}  // namespace pride::model
