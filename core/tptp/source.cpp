#include "core/tptp/source.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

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

// A problem starts with an ASCII character, so a null byte gives away UTF-16 that has no mark.
std::string decode(std::string bytes) {
  if (bytes.size() >= 2) {
    const bool big_endian = bytes.starts_with("\xFE\xFF") || bytes[0] == '\0';
    if (big_endian || bytes.starts_with("\xFF\xFE") || bytes[1] == '\0')
      bytes = from_utf16(bytes, big_endian);
  }
  if (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  return bytes;
}

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

// The bytes in the first character of `text`, or 0 if it is not printable.
std::size_t printable_size(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  if (first < 0x80) return first >= ' ' && first != 0x7F ? 1 : 0;
  const std::size_t size = std::countl_one(first);
  const bool well_formed = first >= 0xC2 && size <= std::min<std::size_t>(4, text.size()) &&
                           std::ranges::all_of(text.substr(1, size - 1), continues_character);
  const bool control = well_formed && first == 0xC2 && static_cast<unsigned char>(text[1]) < 0xA0;
  return well_formed && !control ? size : 0;
}

std::size_t width_of(std::string_view text) {
  return text.size() - std::ranges::count_if(text, continues_character);
}

std::size_t line_breaks_in(std::string_view text) {
  std::size_t breaks = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'))) ++breaks;
  }
  return breaks;
}

}  // namespace

Source::Source(std::string name, std::string bytes)
    : name_(std::move(name)), text_(decode(std::move(bytes))) {}

bool Source::contains(Location at) const {
  return std::less_equal()(text_.data(), at) && std::less_equal()(at, text_.data() + text_.size());
}

std::string Source::describe(Location at, std::string_view cause) const {
  constexpr std::size_t kContext = 48;
  const std::string_view before = text().substr(0, at - text_.data());
  const std::string_view after = text().substr(before.size());
  const std::string_view left = before.substr(before.find_last_of("\r\n") + 1);
  const std::string_view right = after.substr(0, after.find_first_of("\r\n"));

  const std::string lead = left.size() > kContext
                               ? "..." + harmless(left.substr(left.size() - kContext))
                               : harmless(left);
  return harmless(name_) + ':' + std::to_string(line_breaks_in(before) + 1) + ':' +
         std::to_string(width_of(left) + 1) + ": " + harmless(cause) + "\n  " + lead +
         harmless(right.substr(0, kContext)) + (right.size() > kContext ? "..." : "") + "\n  " +
         std::string(width_of(lead), ' ') + '^';
}

std::string harmless(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const std::size_t size = printable_size(text);
    shown += size > 0 ? text.substr(0, size) : text[0] == '\t' ? " " : "?";
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return shown;
}

std::string mention(std::string_view text) {
  constexpr std::size_t kLongest = 160;
  return '`' + std::string(text.substr(0, kLongest)) + (text.size() > kLongest ? "...`" : "`");
}

}  // namespace pride
