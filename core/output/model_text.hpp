#pragma once

#include <iosfwd>
#include <string>

#include "core/output/element_terms.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

// A classical model for a person: its types, then a table, a list or a formula for each symbol.
void print_model_text(std::ostream& out, const ElementTerms& elements, const Problem& problem,
                      const SyntaxTree& syntax);

// `f[$i]`, for the symbol of a table.
std::string instance_text(TermBank& bank, Term symbol);
// `f(X, Y) = t`, and at which types if that is not all.
std::string definition_text(const ElementTerms& elements, SymbolId symbol);

}  // namespace pride
