#pragma once

#include <iosfwd>
#include <span>
#include <string>

#include "core/proof/step.hpp"

namespace pride {

// The derivation of print_proof() as a Graphviz graph, with the same names for its steps. `agents`
// has a name for each AgentId.
void print_proof_graph(std::ostream& out, const Step* last, const Problem& problem,
                       TermBank& scratch, std::span<const std::string> agents);

}  // namespace pride
