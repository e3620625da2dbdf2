#pragma once

#include "core/proof/model.hpp"

namespace pride {

// Whether an intuitionistic model forces an atom: it holds at all stages that the first of its
// `arguments` leads to. A null `order` leads everywhere.
inline bool is_forced(const Table& predicate, Cells arguments, const Table* order, Element stages) {
  const Element now = arguments[0];
  for (Element later = 0; later < stages; ++later) {
    arguments[0] = later;
    if ((order == nullptr || order->at({now, later}) != 0) && predicate.at(arguments) == 0)
      return false;
  }
  return true;
}

}  // namespace pride
