#pragma once

#include <string>
#include <string_view>

#include "core/text/status.hpp"

namespace pride {

struct Run;

// In quotes. Bytes that are no UTF-8 become U+FFFD.
std::string json_string(std::string_view text);

// What `--json` prints, on one line. docs/usage.md lists the keys.
std::string json_report(const Run& run, Status status, std::string_view details,
                        std::string_view complaint);

}  // namespace pride
