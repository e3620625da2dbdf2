// A model cannot list the numbers, so it names those that show its existential claims true.
#pragma once

#include "core/base/function_ref.hpp"
#include "core/term/problem.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

enum class Witnessed : std::uint8_t { kNumbers, kAllTypes };

// The input formula, made harder to satisfy, or for a conjecture harder to refute. Each quantifier
// over such types that asks for an example, and has only connectives and such quantifiers above it,
// is replaced by an instance. `witness` gets their predicates in reading order, and returns a
// closed term, or null to leave the quantifier alone.
Term with_witnesses(TermBank& bank, const InputFormula& input, FunctionRef<Term(Term)> witness,
                    Witnessed types = Witnessed::kNumbers);

}  // namespace pride
