#include "core/numbers/operation.hpp"

#include <algorithm>
#include <array>

namespace pride {
namespace {

using enum Operation;

constexpr std::array<std::string_view, static_cast<std::size_t>(kNone)> kNames{
    "$less",        "$lesseq",      "$greater",    "$greatereq",  "$sum",        "$difference",
    "$product",     "$quotient",    "$quotient_e", "$quotient_t", "$quotient_f", "$remainder_e",
    "$remainder_t", "$remainder_f", "$is_int",     "$is_rat",     "$uminus",     "$floor",
    "$ceiling",     "$truncate",    "$round",      "$to_int",     "$to_rat",     "$to_real"};

Rational rounded(const Rational& value, bool upwards) {
  return upwards ? value.ceiling() : value.floor();
}

// Ties go to the even number.
Rational nearest(const Rational& value) {
  const Rational raised = value + Rational(1) / 2;
  return raised.is_integer() && !(raised / 2).is_integer() ? raised - 1 : raised.floor();
}

std::optional<Rational> divide(Operation operation, const Rational& left, const Rational& right) {
  if (right.is_zero()) return std::nullopt;
  const Rational ratio = left / right;
  switch (operation) {
    case kQuotientE: return rounded(ratio, right < 0);
    case kQuotientT: return rounded(ratio, ratio < 0);
    case kQuotientF: return ratio.floor();
    case kRemainderE: return left - right * rounded(ratio, right < 0);
    case kRemainderT: return left - right * rounded(ratio, ratio < 0);
    case kRemainderF: return left - right * ratio.floor();
    default: return ratio;
  }
}

}  // namespace

std::string_view name_of(Operation operation) {
  return kNames[static_cast<std::size_t>(operation)];
}

Operation operation_named(std::string_view name) {
  return static_cast<Operation>(std::ranges::find(kNames, name) - kNames.begin());
}

std::optional<Rational> calculate(Operation operation, const Rational& left,
                                  const Rational& right) {
  switch (operation) {
    case kSum: return left + right;
    case kDifference: return left - right;
    case kProduct: return left * right;
    case kMinus: return -left;
    case kFloor:
    case kToInt: return left.floor();
    case kCeiling: return left.ceiling();
    case kTruncate: return rounded(left, left < 0);
    case kRound: return nearest(left);
    case kToRat:
    case kToReal: return left;
    default: return divide(operation, left, right);
  }
}

bool holds(Operation predicate, const Rational& left, const Rational& right) {
  switch (predicate) {
    case kLess: return left < right;
    case kLessEq: return left <= right;
    case kGreater: return left > right;
    case kGreaterEq: return left >= right;
    case kIsInt: return left.is_integer();
    default: return predicate == kIsRat;
  }
}

}  // namespace pride
