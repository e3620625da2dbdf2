#pragma once

#include "core/encode/format.hpp"
#include "engine/goal.hpp"

namespace pride {

// The goal in another dialect. Uses it up.
Result convert(Goal& goal, const Format& format);

}  // namespace pride
