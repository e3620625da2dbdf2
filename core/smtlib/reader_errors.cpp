// The checks of shape that all commands and terms share.
#include <algorithm>
#include <array>
#include <charconv>

#include "core/smtlib/reader.hpp"

namespace pride::smtlib {
namespace {

// A name that ends in a point stands for all that start so.
struct OtherTheory {
  std::string_view name;
  std::string_view words;
};

constexpr auto kOtherTheories = std::to_array<OtherTheory>({
    {"bit vectors",
     " BitVec concat extract repeat zero_extend sign_extend rotate_left rotate_right int2bv "},
    {"floating-point numbers",
     " FloatingPoint Float16 Float32 Float64 Float128 RoundingMode fp fp. to_fp to_fp_unsigned NaN "
     "+oo -oo +zero -zero RNE RNA RTP RTN RTZ "},
    {"strings", " String RegLan RegEx char str. re. "},
    {"sequences, sets and bags", " Seq Set Bag seq. set. bag. "},
    {"powers and transcendental functions", " ^ ** exp sin cos tan sqrt real.pi "},
});

}  // namespace

void Reader::expect(bool holds, const Expression& expression, std::string_view shape) const {
  if (!holds) fail(Status::kSyntaxError, expression, "expected " + std::string(shape));
}

const Expression& Reader::symbol(const Expression& expression) const {
  expect(expression.kind == Expression::kSymbol, expression, "a symbol");
  return expression;
}

std::uint64_t Reader::count(const Expression& expression) const {
  std::uint32_t value = 0;
  const auto [end, error] =
      std::from_chars(expression.at(), expression.at() + expression.written.size(), value);
  expect(expression.kind == Expression::kNumeral && error == std::errc(), expression,
         "a small numeral");
  return value;
}

void Reader::refuse_other_theories(const Expression& name) const {
  const std::string_view word = name.name();
  const std::size_t point = word.find('.');
  const auto has = [&](const OtherTheory& theory, std::string_view wanted) {
    return theory.words.find(' ' + std::string(wanted) + ' ') != std::string_view::npos;
  };
  for (const OtherTheory& theory : kOtherTheories) {
    if (has(theory, word) || (point != word.npos && has(theory, word.substr(0, point + 1))) ||
        (word.starts_with("bv") && &theory == kOtherTheories.data())) {
      fail(Status::kInappropriate, name,
           mention(word) + ": " + std::string(theory.name) + " are not supported");
    }
  }
}

void Reader::fail(Status status, const Expression& expression, const std::string& cause) const {
  tree_.fail(status, expression.at(), cause);
}

void Reader::fail_arity(const Expression& head, std::size_t wanted, std::size_t given) const {
  fail(Status::kTypeError, head,
       mention(head.written) + " takes " + std::to_string(wanted) +
           (wanted == 1 ? " argument" : " arguments") + ", and not " + std::to_string(given));
}

}  // namespace pride::smtlib
