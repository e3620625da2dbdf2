// Exact fractions. Nearly all that a search meets fit in two machine words, and only the others go
// to GMP.
#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>

namespace pride {

class Rational {
 public:
  Rational(int value = 0) : numerator_(value) {}  // NOLINT(google-explicit-constructor)
  // From `-7`, `2/3`, `0.5` or `1.25E78`.
  static Rational parse(const std::string& numeral);

  Rational(const Rational& other) : numerator_(other.numerator_), denominator_(other.denominator_) {
    if (is_big()) copy_big();
  }
  Rational(Rational&& other) noexcept
      : numerator_(other.numerator_), denominator_(std::exchange(other.denominator_, 1)) {}
  Rational& operator=(Rational other) noexcept {
    std::swap(numerator_, other.numerator_);
    std::swap(denominator_, other.denominator_);
    return *this;
  }
  ~Rational() {
    if (is_big()) free_big();
  }

  int sign() const { return is_big() ? big_sign() : (numerator_ > 0) - (numerator_ < 0); }
  bool is_zero() const { return numerator_ == 0; }
  bool is_integer() const { return denominator_ == 1 || (is_big() && denominator() == 1); }
  Rational denominator() const;
  Rational abs() const { return sign() < 0 ? -*this : *this; }
  Rational floor() const;
  Rational ceiling() const { return -(-*this).floor(); }

  // The machine words beyond the two that every number has.
  std::size_t excess() const { return is_big() ? big_words() : 0; }
  std::uint64_t hash() const;
  std::string text() const;  // `-7` or `2/3`

  Rational operator-() const { return is_big() ? *this * -1 : Rational(-numerator_, denominator_); }
  friend Rational operator+(const Rational& left, const Rational& right) {
    Word sum = 0;
    if (are_words(left, right) &&
        !__builtin_add_overflow(left.numerator_, right.numerator_, &sum) && sum != kLeastWord)
      return {sum, 1};
    return add(left, right);
  }
  friend Rational operator*(const Rational& left, const Rational& right) {
    Word product = 0;
    if (are_words(left, right) &&
        !__builtin_mul_overflow(left.numerator_, right.numerator_, &product) &&
        product != kLeastWord)
      return {product, 1};
    return multiply(left, right);
  }
  friend Rational operator-(const Rational& left, const Rational& right) { return left + -right; }
  // The divisor must not be zero.
  friend Rational operator/(const Rational& left, const Rational& right) {
    return left * right.inverse();
  }
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }

  friend std::strong_ordering operator<=>(const Rational& left, const Rational& right) {
    return are_words(left, right) ? left.numerator_ <=> right.numerator_ : compare(left, right);
  }
  friend bool operator==(const Rational& left, const Rational& right) {
    return left.denominator_ == right.denominator_ &&
           (left.is_big() ? compare(left, right) == 0 : left.numerator_ == right.numerator_);
  }

  // The largest number of which both are whole multiples, or zero if both are zero.
  static Rational common_measure(const Rational& left, const Rational& right);

 private:
  using Word = std::int64_t;
  struct Big;
  static constexpr Word kLeastWord = std::numeric_limits<Word>::min();

  Rational(Word numerator, Word denominator) : numerator_(numerator), denominator_(denominator) {}

  static bool are_words(const Rational& left, const Rational& right) {
    return left.denominator_ == 1 && right.denominator_ == 1;
  }
  static Rational add(const Rational& left, const Rational& right);
  static Rational multiply(const Rational& left, const Rational& right);
  static std::strong_ordering compare(const Rational& left, const Rational& right);
  Rational inverse() const;

  bool is_big() const { return denominator_ == 0; }
  int big_sign() const;
  std::size_t big_words() const;
  void copy_big();
  void free_big();

  // In lowest terms, and never kLeastWord, which has no opposite. A number that does not fit has
  // the denominator 0, and the address of its digits as the numerator.
  Word numerator_;
  Word denominator_ = 1;
};

}  // namespace pride

template <>
struct std::hash<pride::Rational> {
  std::size_t operator()(const pride::Rational& value) const { return value.hash(); }
};
