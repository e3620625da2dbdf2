// TPTP's operations on numbers, and what they yield on known ones.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/numbers/rational.hpp"

namespace pride {

enum class Operation : std::uint8_t {
  // With two operands.
  kLess,
  kLessEq,
  kGreater,
  kGreaterEq,
  kSum,
  kDifference,
  kProduct,
  kQuotient,
  kQuotientE,
  kQuotientT,
  kQuotientF,
  kRemainderE,
  kRemainderT,
  kRemainderF,
  // With one.
  kIsInt,
  kIsRat,
  kMinus,
  kFloor,
  kCeiling,
  kTruncate,
  kRound,
  kToInt,
  kToRat,
  kToReal,

  kNone
};

std::string_view name_of(Operation operation);
Operation operation_named(std::string_view name);

// Both take the only operand twice if there is just one. A division by zero has no result.
std::optional<Rational> calculate(Operation operation, const Rational& left, const Rational& right);
bool holds(Operation predicate, const Rational& left, const Rational& right);

}  // namespace pride
