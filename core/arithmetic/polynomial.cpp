#include "core/arithmetic/polynomial.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>

#include "core/base/hash.hpp"

namespace pride {
namespace {

bool is_before(const Monomial& first, const Monomial& second) {
  if (first.factors.size() != second.factors.size())
    return first.factors.size() < second.factors.size();
  return std::ranges::lexicographical_compare(first.factors, second.factors, precedes);
}

}  // namespace

bool precedes(Term first, Term second) {
  return std::tie(first->size, first->hash, first->id) <
         std::tie(second->size, second->hash, second->id);
}

std::size_t FactorsHash::operator()(const Factors& factors) const {
  std::uint64_t hash = 1;
  for (Term factor : factors) hash = mix(hash, factor->hash);
  return hash;
}

Rational Polynomial::coefficient_of(Term unknown) const {
  for (const Monomial& monomial : monomials_) {
    if (monomial.factors.size() == 1 && monomial.factors[0] == unknown) return monomial.coefficient;
  }
  return 0;
}

bool Polynomial::has(Term unknown) const {
  return std::ranges::any_of(monomials_, [&](const Monomial& monomial) {
    return std::ranges::count(monomial.factors, unknown) > 0;
  });
}

Rational Polynomial::content() const {
  Rational content = is_constant() ? 1 : 0;
  for (const Monomial& monomial : monomials_)
    content = Rational::common_measure(content, monomial.coefficient);
  return content;
}

Polynomial Polynomial::substitute(Term unknown, const Polynomial& value) const {
  Polynomial kept(constant_);
  Polynomial changed;
  for (Monomial monomial : monomials_) {
    const std::size_t power = std::erase(monomial.factors, unknown);
    if (power == 0) {
      kept.monomials_.push_back(std::move(monomial));
      continue;
    }
    Polynomial product = monomial.factors.empty() ? Rational(1) : Polynomial(monomial.factors);
    for (std::size_t i = 0; i < power; ++i) product = product * value;
    changed = changed + product * monomial.coefficient;
  }
  return kept + changed;
}

// Adds up neighbours with the same factors.
void Polynomial::gather() {
  for (std::size_t i = 1; i < monomials_.size(); ++i) {
    if (monomials_[i].factors == monomials_[i - 1].factors)
      monomials_[i].coefficient += std::exchange(monomials_[i - 1].coefficient, 0);
  }
  std::erase_if(monomials_, [](const Monomial& each) { return each.coefficient.is_zero(); });
}

Polynomial operator+(const Polynomial& left, const Polynomial& right) {
  Polynomial sum(left.constant_ + right.constant_);
  sum.monomials_.reserve(left.monomials_.size() + right.monomials_.size());
  std::ranges::merge(left.monomials_, right.monomials_, std::back_inserter(sum.monomials_),
                     is_before);
  sum.gather();
  return sum;
}

Polynomial operator*(Polynomial left, const Rational& right) {
  if (right.is_zero()) return {};
  left.constant_ *= right;
  for (Monomial& monomial : left.monomials_) monomial.coefficient *= right;
  return left;
}

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
  if (left.is_constant()) return right * left.constant_;
  if (right.is_constant()) return left * right.constant_;
  Polynomial product = left * right.constant_;
  for (const Monomial& other : right.monomials_) {
    product.monomials_.push_back({left.constant_ * other.coefficient, other.factors});
    for (const Monomial& one : left.monomials_) {
      Factors factors;
      std::ranges::merge(one.factors, other.factors, std::back_inserter(factors), precedes);
      product.monomials_.push_back({one.coefficient * other.coefficient, std::move(factors)});
    }
  }
  std::ranges::sort(product.monomials_, is_before);
  product.gather();
  return product;
}

bool has_sign(const Rational& value, Sign sign) {
  switch (sign) {
    case Sign::kZero: return value.is_zero();
    case Sign::kNonZero: return !value.is_zero();
    case Sign::kNonNegative: return value.sign() >= 0;
    case Sign::kPositive: break;
  }
  return value.sign() > 0;
}

Constraint Constraint::negated() const {
  switch (sign) {
    case Sign::kZero: return {polynomial, Sign::kNonZero};
    case Sign::kNonZero: return {polynomial, Sign::kZero};
    case Sign::kNonNegative: return {-polynomial, Sign::kPositive};
    case Sign::kPositive: break;
  }
  return {-polynomial, Sign::kNonNegative};
}

std::optional<bool> Constraint::truth() const {
  if (!polynomial.is_constant()) return std::nullopt;
  return has_sign(polynomial.constant(), sign);
}

// The weaker sign wins, and the signs are in that order.
Constraint operator*(const Constraint& left, const Constraint& right) {
  return {left.polynomial * right.polynomial, std::min(left.sign, right.sign)};
}

}  // namespace pride
