#pragma once

#include <iosfwd>
#include <span>
#include <string>

#include "core/proof/step.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

// The derivation of print_proof() as a Graphviz graph, with the same names for its steps. `agents`
// has a name for each AgentId.
void print_proof_graph(std::ostream& out, const Step* last, const Problem& problem,
                       const SyntaxTree& syntax, TermBank& scratch,
                       std::span<const std::string> agents);

}  // namespace pride
