#pragma once

#include <iosfwd>

#include "core/proof/model.hpp"

namespace pride {

// Declares what is new, and equates each constant and each witness with its value.
void print_term_model(std::ostream& out, const Model& model, TermBank& bank);

}  // namespace pride
