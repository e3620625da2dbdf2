// Checks a counterexample: values for which the claims of a theory of terms evaluate to true.
#pragma once

#include <optional>

#include "core/check/checker.hpp"
#include "core/check/term_theory.hpp"
#include "core/proof/model.hpp"

namespace pride {

// Whether a formula has the role `interpretation-herbrand`.
bool is_term_model(const SyntaxTree& solution);

std::optional<Flaw> check_term_model(const SyntaxTree& problem, const SyntaxTree& solution,
                                     const std::atomic<bool>* stop);

namespace check {

// Throws Rejection. The theory's doubt is for the caller to ask about.
void require_term_model(const TermTheory& theory, const Model& model, TermBank& bank);

}  // namespace check
}  // namespace pride
