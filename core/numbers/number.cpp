#include "core/numbers/number.hpp"

#include <gmp.h>

#include <charconv>
#include <cstdlib>
#include <optional>

namespace pride {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

}  // namespace

std::string integer_name(std::string_view digits) {
  return std::string(digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1)));
}

std::string rational_name(std::string_view fraction) {
  std::string name(fraction);
  mpq_t value;
  mpq_init(value);
  mpq_set_str(value, name.c_str(), 10);
  mpq_canonicalize(value);
  name.resize(name.size() + 3);
  name.resize(std::char_traits<char>::length(mpq_get_str(name.data(), 10, value)));
  mpq_clear(value);
  return name.find('/') == kNowhere ? name + "/1" : name;
}

// Zeros are never written out beyond a few, so a large exponent costs nothing.
std::optional<std::string> real_name(std::string_view text) {
  constexpr long kMostZeros = 20;
  int written_exponent = 0;
  if (const std::size_t mark = text.find_first_of("eE"); mark != kNowhere) {
    const char* first = text.data() + mark + (text[mark + 1] == '+' ? 2 : 1);
    if (std::from_chars(first, text.data() + text.size(), written_exponent).ec != std::errc())
      return std::nullopt;
    text = text.substr(0, mark);
  }
  const std::size_t point = std::min(text.find('.'), text.size());
  std::string digits = std::string(text).erase(point, 1);
  const std::size_t leading_zeros = digits.find_first_not_of('0');
  if (leading_zeros == kNowhere) return "0.0";
  digits = digits.substr(leading_zeros, digits.find_last_not_of('0') + 1 - leading_zeros);

  // That of the first digit.
  const long exponent =
      static_cast<long>(point) - static_cast<long>(leading_zeros) - 1 + written_exponent;
  if (std::abs(exponent) > kLargestExponent) return std::nullopt;
  const bool scientific = std::abs(exponent) > kMostZeros;
  if (!scientific && exponent < 0) return "0." + std::string(-exponent - 1, '0') + digits;
  const std::size_t whole_digits = scientific ? 1 : exponent + 1;
  digits.resize(std::max(digits.size(), whole_digits + 1), '0');
  digits.insert(whole_digits, 1, '.');
  return scientific ? digits + 'E' + std::to_string(exponent) : digits;
}

}  // namespace pride
