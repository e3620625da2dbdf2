#pragma once

#include <span>
#include <string_view>

namespace pride {

// Case does not count, and swapping two neighbours is one edit.
std::size_t edit_distance(std::string_view from, std::string_view to);

// The name that is the fewest edits away, whatever the case. There is at least one name.
std::string_view nearest_name(std::string_view word, std::span<const std::string_view> names);

}  // namespace pride
