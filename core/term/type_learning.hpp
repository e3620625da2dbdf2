#pragma once

#include <span>

#include "core/term/type.hpp"

namespace pride {

// Gives values to the variables of `pattern` that have none, as far as `type` has its shape.
inline void learn_types(Type pattern, Type type, std::span<Type> values) {
  if (pattern->is_variable) {
    if (values[pattern->index] == nullptr) values[pattern->index] = type;
  } else if (type->is(pattern->index)) {
    for (std::size_t i = 0; i < type->args.size(); ++i)
      learn_types(pattern->args[i], type->args[i], values);
  }
}

}  // namespace pride
