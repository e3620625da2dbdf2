// Proofs and models as text, in the format that was asked for.
#pragma once

#include <vector>

#include "core/proof/model.hpp"
#include "core/proof/step.hpp"
#include "engine/settings.hpp"
#include "engine/typed_problem.hpp"

namespace pride {

// Whether the problem's syntax tree must be kept for it.
bool reads_syntax(ProofFormat format);

Solution print_refutation(ProofFormat format, const Step* refutation, TypedProblem& typed,
                          const std::vector<AgentRow>& agents);
// `problem` may be a part of the typed one.
Solution print_model(ProofFormat format, const Model& model, const Problem& problem,
                     TypedProblem& typed);

}  // namespace pride
