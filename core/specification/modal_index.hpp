#pragma once

#include <string>

#include "core/syntax/syntax.hpp"

namespace pride {

// `#a` for `{$box(#a)}` and `#` for `{$box}`, the same in all spellings. Throws InputError.
std::string modal_index(const SyntaxTree& tree, Syntax modality);

}  // namespace pride
