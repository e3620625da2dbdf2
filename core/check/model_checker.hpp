// Checks a printed finite model against its problem.
#pragma once

#include "core/check/checker.hpp"

namespace pride {

// Whether a solution has a formula with the role `interpretation`.
bool is_model(const SyntaxTree& solution);

// The first flaw of the model, or none if it satisfies the assumptions and not all conjectures.
// Throws as check_proof() does.
std::optional<Flaw> check_model(const SyntaxTree& problem, const SyntaxTree& text,
                                const std::atomic<bool>* stop = nullptr);

}  // namespace pride
