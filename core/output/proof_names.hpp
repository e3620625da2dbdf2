// Hands the names of the problem's variables down a proof, and names the invented symbols.
#pragma once

#include <vector>

#include "core/notation/math_printer.hpp"
#include "core/output/derivation.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

struct ProofNames {
  std::vector<VariableNames> variables;  // by line
  // A Skolem symbol or type is called after the variable that it replaces, with a subscript.
  Aliases aliases;
};

// `syntax` is what the input formulas were read from.
ProofNames name_proof(const std::vector<ProofLine>& lines, const SyntaxTree& syntax,
                      TermBank& bank);

// The name of the first variable that is bound in the cited literal. It may be empty.
std::string name_of_quantified(const std::vector<ProofLine>& lines, const ProofNames& names,
                               const Citation& parent);

}  // namespace pride
