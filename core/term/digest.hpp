#pragma once

#include <cstdint>

#include "core/term/clause.hpp"

namespace pride {

// The same in every bank, and for variants whose literals come in the same order.
std::uint64_t digest_of(Literals literals);

}  // namespace pride
