#pragma once

#include <string>

#include "core/text/source.hpp"

namespace pride {

// One line of a Graphviz label that shows the text as it is, cut short if it is long.
inline std::string dot_text(std::string text) {
  constexpr std::size_t kLongestLine = 120;
  if (text.size() > kLongestLine) text.replace(kLongestLine, std::string::npos, "...");
  std::string escaped;
  for (const char letter : harmless(text)) {
    if (letter == '"' || letter == '\\') escaped += '\\';
    escaped += letter;
    // Graphviz reads `&lt;` and its like even in plain labels.
    if (letter == '&') escaped += "amp;";
  }
  return escaped;
}

}  // namespace pride
