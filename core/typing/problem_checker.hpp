// From a syntax tree to a problem. These throw InputError, let Cancelled pass, and need a stack of
// TermBank::kStackBytes.
#pragma once

#include "core/term/problem.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

class SyntaxTree;
struct Statement;

// Sees the symbols that are in the signature, and adds its own.
Problem check_problem(const SyntaxTree& tree, TermBank& bank);

// For a statement whose check has thrown Overrun.
[[noreturn]] void refuse_size(const SyntaxTree& tree, const Statement& statement);

}  // namespace pride
