// Statements that come from elsewhere than the problem's files. These throw InputError.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

inline bool is_specification(const Statement& statement) {
  return statement.role->is_word("logic");
}

// The text becomes a file of the tree, but its statements are not entered there.
std::vector<Statement> parse_statements(SyntaxTree& tree, std::string name, std::string text,
                                        Meter& meter);

// What `--logic` says: the bare name of a system, `LOGIC == […]`, or a whole statement.
Statement read_logic_option(SyntaxTree& tree, std::string_view option, Meter& meter);

}  // namespace pride
