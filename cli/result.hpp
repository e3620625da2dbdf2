// An outcome in the user's terms.
#pragma once

#include <ostream>
#include <vector>

#include "blackboard/scheduler.hpp"
#include "cli/command_line.hpp"
#include "core/term/world_names.hpp"
#include "core/text/status.hpp"
#include "strategies/features.hpp"

namespace pride {

Status status_of(const Outcome& outcome, const Problem& problem);

std::string proof_text(ProofFormat format, const Step* refutation, const Problem& problem,
                       Signature& signature, const std::vector<AgentReport>& reports);
// A modal model is described in comments first.
std::string model_text(ProofFormat format, const Model& model, const Problem& problem,
                       const WorldNames& worlds, Signature& signature);

void print_features(std::ostream& out, const Features& features);
// A table of `%` comments, with a row for each agent that ran.
void print_statistics(std::ostream& out, const std::vector<AgentReport>& reports,
                      const Outcome& outcome);

}  // namespace pride
