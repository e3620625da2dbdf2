// How the model finder takes the statements of a problem.
#pragma once

#include <exception>

#include "core/preprocess/statements.hpp"

namespace pride::model {

// The problem has types or symbols that this kind of search cannot interpret.
struct Unsupported : std::exception {};

// As a term of this bank.
Term formula_of(TermBank& bank, const TypedStatement& statement);

// The symbol's definition if it is polymorphic or of higher order, and so would need too large a
// table. Any other is an axiom like the rest, and the user gets to see its table.
const ConstantDefinition* unfolded_definition(const Statements& statements, SymbolId symbol,
                                              TermBank& bank);

}  // namespace pride::model
