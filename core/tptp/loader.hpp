// From files to one syntax tree. The functions that parse throw InputError.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

inline constexpr std::size_t kMostInputBytes = std::size_t{1} << 30;  // over all files
inline constexpr std::size_t kMostFiles = 10'000;
inline constexpr std::size_t kDeepestInclude = 100;

// Returns whether it is done with the statement, whose nodes are then forgotten.
using StatementConsumer = FunctionRef<bool(const Statement&)>;

// Returns whether it has read the file with this number, which is then in another language.
using OtherReader = FunctionRef<bool(std::uint32_t)>;

struct Loading {
  // An include is looked for beside the file that has it, then here, unless this is empty.
  std::string library_folder = {};
  // So many includes at the start of the file are skipped, because the tree has them.
  std::size_t known_includes = 0;
  // Is offered the statements in their order, until it declines one, or until an include has a
  // selection or comes a second time. The tree gets the rest.
  const StatementConsumer* consumer = nullptr;
  const OtherReader* other_reader = nullptr;  // is not asked about includes
};

// These add to the tree's statements. The path `-` is standard input.
void parse_problem_into(SyntaxTree& tree, const std::string& path, const Loading& loading,
                        Meter& meter);
void parse_text_into(SyntaxTree& tree, const std::string& name, std::string text,
                     const Loading& loading, Meter& meter);

SyntaxTree parse_problem(const std::string& path, const std::string& library_folder, Meter& meter);
SyntaxTree parse_problem_text(std::string_view text, Meter& meter);

// The paths of the whole files that a regular file starts by including. Whatever is wrong with it
// only ends the list.
std::vector<std::string> leading_includes(const std::string& path,
                                          const std::string& library_folder);

}  // namespace pride
