// The letters of names, and the quotes around those that have others.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace pride {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' || c == 0x7F; }

inline constexpr auto kWordCharacters = [] {
  std::array<bool, 256> table{};
  for (char c = '0'; c <= 'z'; ++c)
    table[c] = is_digit(c) || is_lower(c) || is_upper(c) || c == '_';
  return table;
}();
inline bool is_word_character(char c) { return kWordCharacters[static_cast<unsigned char>(c)]; }

// Whether `text` is a name even without quotes.
bool is_lower_word(std::string_view text);

// Between any text and its form in single quotes. Control characters have no such form, and are
// replaced.
std::string quote(std::string_view text);
std::string unquote(std::string_view word);

}  // namespace pride
