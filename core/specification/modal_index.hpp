#pragma once

#include <set>
#include <string>
#include <string_view>

#include "core/syntax/syntax.hpp"

namespace pride {

// `#a` for `{$box(#a)}` and `#` for `{$box}`, the same in all spellings. Throws InputError.
std::string modal_index(const SyntaxTree& tree, Syntax modality);

// The value in `{$name(key := value)}`, which must be its only parameter. Throws InputError.
Syntax parameter_value(const SyntaxTree& tree, Syntax modality, std::string_view key);

// `#a` and `#b` for `{$common(key := [a,b])}`. Throws InputError.
std::set<std::string> group_indices(const SyntaxTree& tree, Syntax modality, std::string_view key);

}  // namespace pride
