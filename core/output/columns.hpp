// Laying out UTF-8 text for a terminal.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "core/text/unicode.hpp"

namespace pride {

inline constexpr std::size_t kPageWidth = 100;

inline std::size_t width_of(std::string_view text) {
  return text.size() - std::ranges::count_if(text, continues_character);
}

inline std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width, width_of(text)), ' ');
}

}  // namespace pride
