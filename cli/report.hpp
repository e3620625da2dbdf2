// Results as standard output has them.
#pragma once

#include <string>

#include "cli/request.hpp"
#include "engine/result.hpp"

namespace pride {

// SZS lines, or with `--json` one object.
std::string report(const Request& request, const Result& result, const Usage& usage);

}  // namespace pride
