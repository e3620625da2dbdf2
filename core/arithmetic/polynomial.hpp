// Polynomials whose unknowns are terms, and claims about their signs.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/numbers/rational.hpp"
#include "core/term/term.hpp"

namespace pride {

// Unknowns to be multiplied, in the order of `precedes` and with repeats.
using Factors = std::vector<Term>;

// Smaller terms come first. But for a clash of hashes, the order is the same in every bank.
bool precedes(Term first, Term second);

struct FactorsHash {
  std::size_t operator()(const Factors& factors) const;
};

struct Monomial {
  Rational coefficient;
  Factors factors;

  bool operator==(const Monomial&) const = default;
};

class Polynomial {
 public:
  Polynomial(Rational constant = 0)  // NOLINT(google-explicit-constructor)
      : constant_(std::move(constant)) {}
  explicit Polynomial(Factors factors) : monomials_{{1, std::move(factors)}} {}
  static Polynomial unknown(Term term) { return Polynomial(Factors{term}); }

  const Rational& constant() const { return constant_; }
  // All but the constant, by degree and then by factors. No coefficient is zero.
  std::span<const Monomial> monomials() const { return monomials_; }
  bool is_constant() const { return monomials_.empty(); }
  std::size_t degree() const { return is_constant() ? 0 : monomials_.back().factors.size(); }
  // Of the monomial that is just this unknown.
  Rational coefficient_of(Term unknown) const;
  // Whether the unknown is a factor of some monomial.
  bool has(Term unknown) const;
  // The positive number by which to divide for coprime integer coefficients, the constant aside.
  Rational content() const;

  Polynomial substitute(Term unknown, const Polynomial& value) const;

  Polynomial operator-() const { return *this * Rational(-1); }
  friend Polynomial operator+(const Polynomial& left, const Polynomial& right);
  friend Polynomial operator-(const Polynomial& left, const Polynomial& right) {
    return left + -right;
  }
  friend Polynomial operator*(Polynomial left, const Rational& right);
  friend Polynomial operator*(const Polynomial& left, const Polynomial& right);
  bool operator==(const Polynomial&) const = default;

 private:
  void gather();

  Rational constant_;
  std::vector<Monomial> monomials_;
};

enum class Sign : std::uint8_t { kZero, kNonZero, kNonNegative, kPositive };

bool has_sign(const Rational& value, Sign sign);

struct Constraint {
  Polynomial polynomial;
  Sign sign;

  Constraint negated() const;
  // Its truth value, if it has no unknown.
  std::optional<bool> truth() const;
  bool operator==(const Constraint&) const = default;
};

// Neither may be kNonZero.
Constraint operator*(const Constraint& left, const Constraint& right);

}  // namespace pride
