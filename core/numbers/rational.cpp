#include "core/numbers/rational.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "core/base/hash.hpp"

namespace pride {

// The ways between the two representations.
struct Rational::Big {
  static mpq_class* digits_of(const Rational& number) {
    return std::bit_cast<mpq_class*>(number.numerator_);
  }

  static mpq_class of(const Rational& number) {
    return number.is_big() ? *digits_of(number) : mpq_class(number.numerator_, number.denominator_);
  }

  static Rational shrink(mpq_class value) {
    if (value.get_num().fits_slong_p() && value.get_den().fits_slong_p() &&
        value.get_num() != kLeastWord)
      return {value.get_num().get_si(), value.get_den().get_si()};
    return {std::bit_cast<Word>(new mpq_class(std::move(value))), 0};
  }
};

Rational Rational::parse(const std::string& numeral) {
  const std::size_t point = numeral.find('.');
  if (point == std::string::npos) {
    mpq_class value(numeral, 10);
    value.canonicalize();
    return Big::shrink(value);
  }
  const std::size_t mark = std::min(numeral.find('E'), numeral.size());
  const long exponent = (mark < numeral.size() ? std::stol(numeral.substr(mark + 1)) : 0) -
                        static_cast<long>(mark - point - 1);
  const mpq_class digits(numeral.substr(0, mark).erase(point, 1), 10);
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(exponent));
  return exponent < 0 ? Big::shrink(digits / power) : Big::shrink(digits * power);
}

int Rational::big_sign() const { return sgn(*Big::digits_of(*this)); }

std::size_t Rational::big_words() const {
  const mpq_class& value = *Big::digits_of(*this);
  return mpz_size(value.get_num_mpz_t()) + mpz_size(value.get_den_mpz_t());
}

void Rational::copy_big() {
  numerator_ = std::bit_cast<Word>(new mpq_class(*Big::digits_of(*this)));
}

void Rational::free_big() { delete Big::digits_of(*this); }

Rational Rational::denominator() const {
  return is_big() ? Big::shrink(Big::digits_of(*this)->get_den()) : Rational(denominator_, 1);
}

Rational Rational::floor() const {
  if (!is_big()) return {numerator_ / denominator_ - (numerator_ % denominator_ < 0 ? 1 : 0), 1};
  const mpq_class& value = *Big::digits_of(*this);
  mpz_class whole;
  mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return Big::shrink(whole);
}

Rational Rational::inverse() const {
  if (is_big()) return Big::shrink(1 / *Big::digits_of(*this));
  return {sign() * denominator_, std::abs(numerator_)};
}

std::uint64_t Rational::hash() const {
  if (!is_big()) return mix(mix(1, numerator_), denominator_);
  return mix(1, mpz_getlimbn(Big::digits_of(*this)->get_num_mpz_t(), 0));
}

std::string Rational::text() const {
  return denominator_ == 1 ? std::to_string(numerator_) : Big::of(*this).get_str();
}

Rational Rational::add(const Rational& left, const Rational& right) {
  if (!left.is_big() && !right.is_big()) {
    const Word shared = std::gcd(left.denominator_, right.denominator_);
    Word first = 0;
    Word second = 0;
    Word sum = 0;
    Word denominator = 0;
    if (!__builtin_mul_overflow(left.numerator_, right.denominator_ / shared, &first) &&
        !__builtin_mul_overflow(right.numerator_, left.denominator_ / shared, &second) &&
        !__builtin_add_overflow(first, second, &sum) && sum != kLeastWord &&
        !__builtin_mul_overflow(left.denominator_ / shared, right.denominator_, &denominator)) {
      const Word surplus = std::gcd(sum, shared);
      return {sum / surplus, denominator / surplus};
    }
  }
  return Big::shrink(Big::of(left) + Big::of(right));
}

Rational Rational::multiply(const Rational& left, const Rational& right) {
  if (!left.is_big() && !right.is_big()) {
    const Word first = std::gcd(left.numerator_, right.denominator_);
    const Word second = std::gcd(right.numerator_, left.denominator_);
    Word numerator = 0;
    Word denominator = 0;
    if (!__builtin_mul_overflow(left.numerator_ / first, right.numerator_ / second, &numerator) &&
        numerator != kLeastWord &&
        !__builtin_mul_overflow(left.denominator_ / second, right.denominator_ / first,
                                &denominator))
      return {numerator, denominator};
  }
  return Big::shrink(Big::of(left) * Big::of(right));
}

std::strong_ordering Rational::compare(const Rational& left, const Rational& right) {
  if (left.is_big() || right.is_big()) return cmp(Big::of(left), Big::of(right)) <=> 0;
  return __int128_t{left.numerator_} * right.denominator_ <=>
         __int128_t{right.numerator_} * left.denominator_;
}

Rational Rational::common_measure(const Rational& left, const Rational& right) {
  if (are_words(left, right)) return {std::gcd(left.numerator_, right.numerator_), 1};
  const mpq_class one = Big::of(left);
  const mpq_class other = Big::of(right);
  return Big::shrink({gcd(one.get_num(), other.get_num()), lcm(one.get_den(), other.get_den())});
}

}  // namespace pride
