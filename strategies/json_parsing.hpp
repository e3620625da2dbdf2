// From the bytes of a file to JSON, more strictly than the library would go by itself.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string_view>

namespace pride::json_reading {

// Takes UTF-8 or UTF-16, and any code page in a "description". Throws PortfolioError, also for a
// key that stands twice in an object, and for nesting deeper than any of the formats needs.
nlohmann::json parse_strictly(std::string_view bytes);

}  // namespace pride::json_reading
