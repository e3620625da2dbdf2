#include "core/text/unicode.hpp"

#include <algorithm>
#include <bit>

namespace pride {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80 >> following | code >> (6 * following));
  while (following-- > 0) text += static_cast<char>(0x80 | (code >> (6 * following) & 0x3F));
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  const auto unit = [&](std::size_t at) -> char32_t {
    return static_cast<unsigned char>(bytes[big_endian ? at : at + 1]) << 8 |
           static_cast<unsigned char>(bytes[big_endian ? at + 1 : at]);
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if ((code & 0xFC00) == 0xD800 && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    append_utf8(text, code);
  }
  // Half a character means a damaged file, and the lexer refuses a null.
  if (bytes.size() % 2 != 0) text += '\0';
  return text;
}

}  // namespace

// The text starts with an ASCII character, so a null byte gives away UTF-16 that has no mark.
std::string decode(std::string bytes) {
  if (bytes.size() >= 2) {
    const bool big_endian = bytes.starts_with("\xFE\xFF") || bytes[0] == '\0';
    if (big_endian || bytes.starts_with("\xFF\xFE") || bytes[1] == '\0')
      bytes = from_utf16(bytes, big_endian);
  }
  if (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  return bytes;
}

std::size_t character_size(std::string_view text) {
  const std::size_t size = std::countl_one(static_cast<unsigned char>(text[0]));
  if (size == 0) return 1;
  const std::string_view bytes = text.substr(0, size);
  if (bytes.size() < size || !std::ranges::all_of(bytes.substr(1), continues_character)) return 0;
  // The gaps are longer forms of small codes, surrogates, and codes beyond Unicode.
  const auto within = [&](std::string_view first, std::string_view end) {
    return bytes >= first && bytes < end;
  };
  const bool is_valid = within("\xC2", "\xE0") || within("\xE0\xA0", "\xED\xA0") ||
                        within("\xEE", "\xF0") || within("\xF0\x90", "\xF4\x90");
  return is_valid ? size : 0;
}

}  // namespace pride
