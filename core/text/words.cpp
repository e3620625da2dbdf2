#include "core/text/words.hpp"

#include <algorithm>

namespace pride {

bool is_lower_word(std::string_view text) {
  return !text.empty() && is_lower(text[0]) && std::ranges::all_of(text, is_word_character);
}

std::string quote(std::string_view text) {
  std::string word = "'";
  for (const char c : text) {
    if (c == '\'' || c == '\\') word += '\\';
    word += is_control(c) ? '?' : c;
  }
  return word + '\'';
}

std::string unquote(std::string_view word) {
  if (!word.starts_with('\'')) return std::string(word);
  std::string text;
  for (std::size_t i = 1; i + 1 < word.size(); ++i) text += word[word[i] == '\\' ? ++i : i];
  return text;
}

}  // namespace pride
