#pragma once

#include "core/syntax/syntax.hpp"

namespace pride {

// A clause of CNF or TCF with a universal quantifier in front, unless it has one or needs none.
Syntax closed_clause(SyntaxTree& tree, Syntax clause);

}  // namespace pride
