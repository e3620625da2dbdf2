// Checks a printed finite model against its problem.
#pragma once

#include "core/base/function_ref.hpp"
#include "core/check/checker.hpp"
#include "core/proof/model.hpp"
#include "core/syntax/syntax.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

// Whether a solution has a formula with the role `interpretation`.
bool is_model(const SyntaxTree& solution);

// The first flaw of the model, or none if it satisfies the assumptions and not all conjectures.
// Throws as check_proof() does.
std::optional<Flaw> check_model(const SyntaxTree& problem, const SyntaxTree& text,
                                const std::atomic<bool>* stop = nullptr);

// What `examine` rejects, at the statement that is then the culprit.
std::optional<Flaw> flaw_of(const SyntaxTree& text, const Statement* const& culprit,
                            FunctionRef<void()> examine);

// Reads the model between the two calls. What any of the three rejects is the flaw.
std::optional<Flaw> examine_model(const SyntaxTree& text, TermBank& bank,
                                  FunctionRef<void()> prepare, FunctionRef<void(Model)> examine);

}  // namespace pride
