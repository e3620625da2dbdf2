#include "core/typing/numerals.hpp"

#include "core/numbers/number.hpp"

namespace pride {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

Number unsigned_number(const SyntaxTree& tree, Location at, std::string_view text) {
  if (const std::size_t slash = text.find('/'); slash != kNowhere) {
    if (text.find_first_not_of('0', slash + 1) == kNowhere)
      tree.fail(Status::kSyntaxError, at, "a denominator cannot be zero");
    return {rational_name(text), constructor::kRational};
  }
  if (text.find_first_of(".eE") == kNowhere) return {integer_name(text), constructor::kInteger};
  const std::optional<std::string> name = real_name(text);
  if (!name)
    tree.fail(Status::kInputError, at, "an exponent beyond " + std::to_string(kLargestExponent));
  return {*name, constructor::kReal};
}

}  // namespace

Number canonical_number(const SyntaxTree& tree, Syntax number) {
  const std::string_view text = number->text;
  if (text.size() > kMostDigits) {
    tree.fail(Status::kInputError, number->at,
              "a number of more than " + std::to_string(kMostDigits) + " digits");
  }
  Number result = unsigned_number(tree, number->at, text.substr(text.find_first_not_of("+-")));
  const bool is_zero = result.name == "0" || result.name == "0/1" || result.name == "0.0";
  if (text[0] == '-' && !is_zero) result.name.insert(0, 1, '-');
  return result;
}

}  // namespace pride
