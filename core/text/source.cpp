#include "core/text/source.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/text/unicode.hpp"

namespace pride {
namespace {

// The bytes in the first character of `text`, or 0 if it is not printable.
std::size_t printable_size(std::string_view text) {
  const std::size_t size = character_size(text);
  const std::string_view first = text.substr(0, size);
  const bool is_control = first < " " || (first >= "\x7F" && first < "\xC2\xA0");
  return is_control ? 0 : size;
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
