// Numbers are symbols, and unlike symbols are unequal, so each value needs exactly one name.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pride {

// Arithmetic on a number takes time and space for all of its digits.
inline constexpr int kMostDigits = 100'000;
inline constexpr int kLargestExponent = 100'000;

// These take and give numbers without a sign.
std::string integer_name(std::string_view digits);
std::string rational_name(std::string_view fraction);
// None if its exponent is too large.
std::optional<std::string> real_name(std::string_view text);

}  // namespace pride
