#pragma once

#include "core/encode/format.hpp"
#include "engine/goal.hpp"

namespace pride {

// The goal in another dialect. Uses it up. `script` is null, unless the goal comes from one.
Result convert(Goal& goal, const Format& format, const smtlib::Script* script);

}  // namespace pride
