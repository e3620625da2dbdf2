// Checks a printed model against a modal or deontic problem as it was written. Nothing here knows
// the embedding, so a fault in that cannot make a wrong model pass.
#pragma once

#include <atomic>
#include <optional>
#include <string_view>

#include "core/check/checker.hpp"

namespace pride {

// Whether it is a model of the embedding of a polymorphic problem. Only the classical checker has
// values for all types.
bool is_polymorphic_model(const SyntaxTree& problem, const SyntaxTree& model);

// The first flaw of the model, or none if it is a structure of the problem's logic that satisfies
// the assumptions and not all conjectures. A `specification` that is not empty is the text of
// `--logic`. Throws as check_proof() does, but takes it on trust that the problem is well-formed.
std::optional<Flaw> check_kripke_model(const SyntaxTree& problem, std::string_view specification,
                                       const SyntaxTree& model,
                                       const std::atomic<bool>* stop = nullptr);

}  // namespace pride
