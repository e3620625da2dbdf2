// From files to one syntax tree. Both functions throw InputError.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

inline constexpr std::size_t kMostInputBytes = std::size_t{1} << 30;  // over all files
inline constexpr std::size_t kMostFiles = 10'000;
inline constexpr std::size_t kDeepestInclude = 100;

// The path `-` is standard input. An include is looked for beside the file that has it, then in
// `library_folder`, unless that is empty.
SyntaxTree parse_problem(const std::string& path, const std::string& library_folder, Meter& meter);
SyntaxTree parse_problem_text(std::string_view text, Meter& meter);

}  // namespace pride
