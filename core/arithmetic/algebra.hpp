// Reads terms as polynomials and literals as constraints, and writes them back in a normal form.
//
// An unknown is any numeric term that is no sum, difference, product, conversion to a wider type or
// quotient by a number other than zero. So one polynomial can have unknowns of several types.
#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/arithmetic/polynomial.hpp"
#include "core/numbers/operation.hpp"
#include "core/term/clause.hpp"

namespace pride {

// Remembers symbols only, so its bank may be rolled back.
class Algebra {
 public:
  explicit Algebra(TermBank& bank);

  TermBank& bank() const { return bank_; }

  // kNone unless the head is an operation with all its operands.
  Operation operation_of(Term term) {
    return term->has_symbol_head() && !term->type->is_function() ? meaning_of(term).operation
                                                                 : Operation::kNone;
  }
  std::optional<Rational> value_of_numeral(Term term);
  // Whether the literal is an inequality, `$is_int`, `$is_rat` or an equation between numbers.
  bool is_comparison(const Literal& literal);
  // Whether the term is an inequality, a sum, or a multiple of its other operand.
  bool is_linear(Term term);
  // Whether the unknown is whole for its type or its head.
  bool is_whole(Term unknown);
  bool are_whole(Terms unknowns);
  // Whether the unknowns are whole. The coefficients need not be.
  bool has_whole_unknowns(const Polynomial& polynomial);

  Polynomial polynomial_of(Term number);
  Constraint constraint_of(const Literal& comparison);
  // An equivalent constraint on the same scale. If the unknowns are whole, it is not strict, and
  // its constant is a multiple of the content; or else it has no unknown.
  Constraint rounded(Constraint constraint);

  // These throw Overrun if a numeral would be too long to read back.
  Term number(const Rational& value, Type type);
  // The polynomial must be of the type or a narrower one.
  Term term_for(const Polynomial& polynomial, Type type);
  // `$lesseq`, `=` or a negation of these, between sums with positive, coprime coefficients.
  // Opposite constraints get opposite literals. One that is decided gets `$true` with a sign.
  Literal literal_for(const Constraint& constraint);
  Term apply(Operation operation, Term operand) { return apply(operation, Terms{&operand, 1}); }
  Term apply(Operation operation, Term left, Term right) {
    return apply(operation, std::array{left, right});
  }

  // The narrowest type in which the polynomial can be written.
  Type type_of(const Polynomial& polynomial) const;
  Type integer() const { return integer_; }
  static bool is_narrower(Type first, Type second) { return first->index < second->index; }

 private:
  struct Meaning {
    bool is_known = false;
    Operation operation = Operation::kNone;
    std::optional<Rational> value;
  };

  const Meaning& meaning_of(Term term) {
    const SymbolId symbol = term->index();
    return symbol < meanings_.size() && meanings_[symbol].is_known ? meanings_[symbol]
                                                                   : learn(term);
  }
  const Meaning& learn(Term term);
  std::optional<Polynomial> combine(Term term, Operation operation, const Polynomial& left,
                                    const Polynomial& right);
  Term apply(Operation operation, Terms operands);
  Term term_for(const Monomial& monomial, Type type);

  TermBank& bank_;
  Type integer_;
  std::vector<Meaning> meanings_;  // by symbol
  std::array<SymbolId, static_cast<std::size_t>(Operation::kNone)> symbols_{};
  std::unordered_map<Type, std::unordered_map<Rational, SymbolId>> numerals_;
};

}  // namespace pride
