#pragma once

#include "core/syntax/syntax.hpp"

namespace pride {

// The formula, with a universal quantifier in front if it is a clause with free variables.
Syntax closed_clause(SyntaxTree& tree, const Statement& statement);

}  // namespace pride
