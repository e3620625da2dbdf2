#pragma once

#include <string>
#include <string_view>

#include "cli/request.hpp"
#include "engine/result.hpp"

namespace pride {

inline constexpr int kProtocolVersion = 1;

// In quotes. Bytes that are no UTF-8 become U+FFFD.
std::string json_string(std::string_view text);

// What `--json` prints, on one line. docs/usage.md lists the keys.
std::string json_report(const Request& request, const Result& result, std::string_view details,
                        const Usage& usage);

}  // namespace pride
