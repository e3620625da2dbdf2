// From TPTP text to a problem. These throw InputError, let Cancelled pass, and need a stack of
// TermBank::kStackBytes.
#pragma once

#include <string_view>

#include "core/term/problem.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

class SyntaxTree;
struct Statement;

// Sees the symbols that are in the signature, and adds its own.
Problem read_problem_text(std::string_view text, TermBank& bank);

// The second half of reading, for a tree from loader.hpp.
Problem check_problem(const SyntaxTree& tree, TermBank& bank);

// For a statement whose check has thrown Overrun.
[[noreturn]] void refuse_size(const SyntaxTree& tree, const Statement& statement);

std::string_view name_of(Role role);

}  // namespace pride
