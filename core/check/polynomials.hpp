// The checker's own reading of arithmetic, which shares no code with the prover's.
#pragma once

#include <gmpxx.h>

#include <map>
#include <optional>
#include <set>
#include <string_view>

#include "core/term/term_bank.hpp"

namespace pride::check {

mpq_class floor_of(const mpq_class& value);

// Coefficients by monomial. None is zero, and the empty monomial has the constant.
using Monomial = std::multiset<std::uint32_t>;  // of term ids
using Sum = std::map<Monomial, mpq_class>;

Sum constant(const mpq_class& value);
Sum unknown(Term term);
// None if it has an unknown.
std::optional<mpq_class> value_of(const Sum& sum);
Sum operator+(Sum left, const Sum& right);
Sum operator*(const mpq_class& factor, const Sum& sum);
inline Sum operator-(const Sum& sum) { return -1 * sum; }
inline Sum operator-(const Sum& left, const Sum& right) { return left + -right; }

// How a sum compares to zero.
enum class Relation : std::uint8_t { kEqual, kUnequal, kAtLeast, kAbove };

struct Comparison {
  Sum sum;
  Relation relation;

  Comparison operator!() const;
  // For the numbers alone.
  bool is_false() const;
  bool operator==(const Comparison&) const = default;
};

class Polynomials {
 public:
  explicit Polynomials(TermBank& bank) : bank_(bank) {}

  // The name of the head if that is an operation with all its operands, or else empty.
  std::string_view operation_of(Term term) const;
  Term apply(std::string_view operation, Terms operands);

  // Any term that is not built from others by the operations of a field is an unknown.
  Sum read(Term number);
  // None for any other formula.
  std::optional<Comparison> read_comparison(Term formula);
  Sum product(const Sum& left, const Sum& right);

  // An equivalent one with a tighter constant, if all unknowns are whole.
  Comparison rounded(Comparison comparison);
  // An equivalent one that is the same for all its multiples.
  Comparison normalised(const Comparison& comparison);

 private:
  bool is_whole(Term term);

  TermBank& bank_;
};

// Replaces each ground calculation in the formulas by a value, and each comparison of two by its
// truth value.
void evaluate_numbers(TermBank& bank, std::span<Term> formulas);

}  // namespace pride::check
