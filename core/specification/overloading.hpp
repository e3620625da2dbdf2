#pragma once

#include <string>
#include <string_view>

#include "core/text/words.hpp"

namespace pride {

// Outside THF a name may be declared at several arities. A later `f` of arity 2 is `'f/2'`.
inline std::string overloaded_name(std::string_view name, std::size_t arity) {
  return quote(unquote(name) + '/' + std::to_string(arity));
}

}  // namespace pride
