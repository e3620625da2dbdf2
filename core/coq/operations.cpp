#include "core/coq/operations.hpp"

#include "core/coq/script.hpp"

namespace pride::coq {
namespace {

using enum Operation;

bool is_integer(Type type) { return type->is(constructor::kInteger); }
bool is_rational(Type type) { return type->is(constructor::kRational); }

std::string in_scope_of(Type type, const std::string& text) {
  return '(' + text + (is_integer(type) ? ")%Z" : is_rational(type) ? ")%Qc" : ")%R");
}

std::string from_integer(const std::string& number, Type type) {
  return is_integer(type) ? number : call(is_rational(type) ? "rat_of_int" : "IZR", {number});
}

std::string function_for(Operation operation, Type type) {
  const std::string ending = is_integer(type) ? "_int" : "_real";
  switch (operation) {
    case kQuotientE:
    case kRemainderE: return "quotient_e" + ending;
    case kQuotientT:
    case kRemainderT: return "quotient_t" + ending;
    case kQuotientF:
    case kRemainderF: return "quotient_f" + ending;
    case kCeiling: return "ceiling_real";
    case kTruncate: return "truncate_real";
    case kRound: return "round_real";
    default: return "floor_real";
  }
}

// Rationals are rounded as reals.
std::string call_on_operands(const std::string& function, const Calculation& calculation) {
  std::vector<std::string> operands = calculation.operands;
  for (std::string& operand : operands) {
    if (is_rational(calculation.type)) operand = as_real(operand, calculation.type);
  }
  return call(function, operands);
}

}  // namespace

bool has_whole_part(Operation operation, Type type) {
  return (operation >= kQuotientE && operation <= kRemainderF) ||
         (operation >= kFloor && operation <= kToInt && !is_integer(type));
}

std::string Calculation::whole_part() const {
  return call_on_operands(function_for(operation, type), *this);
}

std::string Calculation::definition() const {
  return call_on_operands(function_for(operation, type) + "_rest", *this);
}

std::string Calculation::text() const {
  const std::string& first = operands.front();
  const std::string& last = operands.back();
  const auto on_first = [&](Operation other) { return Calculation{other, type, {first}}.text(); };
  switch (operation) {
    case kLess: return in_scope_of(type, first + " < " + last);
    case kLessEq: return in_scope_of(type, first + " <= " + last);
    case kGreater: return in_scope_of(type, last + " < " + first);
    case kGreaterEq: return in_scope_of(type, last + " <= " + first);
    case kSum: return in_scope_of(type, first + " + " + last);
    case kDifference: return in_scope_of(type, first + " - " + last);
    case kProduct: return in_scope_of(type, first + " * " + last);
    case kMinus: return in_scope_of(type, "- " + first);
    case kQuotient:
      if (!is_integer(type)) return in_scope_of(type, first + " / " + last);
      return "(rat_of_int " + first + " / rat_of_int " + last + ")%Qc";
    case kRemainderE:
    case kRemainderT:
    case kRemainderF:
      return in_scope_of(type, first + " - " + from_integer(whole_part(), type) + " * " + last);
    case kIsInt: return '(' + first + " = " + on_first(kFloor) + ')';
    case kIsRat:
      if (!type->is(constructor::kReal)) return '(' + first + " = " + first + ')';
      return '(' + first + " = real_of_rat " + on_first(kToRat) + ')';
    case kToInt: return is_integer(type) ? first : whole_part();
    case kToRat:
      if (is_rational(type)) return first;
      return call(is_integer(type) ? "rat_of_int" : "rat_of_real", {first});
    case kToReal: return as_real(first, type);
    default: return has_whole_part(operation, type) ? from_integer(whole_part(), type) : first;
  }
}

std::string numeral(const Rational& value, Type type) {
  const std::string denominator = value.denominator().text();
  const std::string numerator = (value * value.denominator()).text();
  if (is_rational(type)) return "(Q2Qc (" + numerator + " # " + denominator + "))";
  return in_scope_of(type, value.is_integer() ? numerator : numerator + " / " + denominator);
}

std::string as_real(const std::string& number, Type type) {
  if (type->is(constructor::kReal)) return number;
  return call(is_integer(type) ? "IZR" : "real_of_rat", {number});
}

}  // namespace pride::coq
