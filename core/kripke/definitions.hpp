// A model gives a symbol of a high type by a classical term, in place of a table.
#pragma once

#include "core/kripke/expression.hpp"
#include "core/term/term_bank.hpp"

namespace pride::kripke {

// Its symbols are those of the model, and its quantifiers range over all values.
const Expression* read_definition(Term term, TermBank& bank, ExpressionPool& pool);

}  // namespace pride::kripke
