#pragma once

#include <cstdint>
#include <span>

#include "core/term/term_bank.hpp"

namespace pride {

// A signed equation. The atom or formula `p` is `p = $true`.
struct Literal {
  Term left;
  Term right;
  bool positive;

  bool is_atom() const { return right->is_true(); }
  bool is_ground() const { return left->is_ground() && right->is_ground(); }
  bool has(unsigned any_of_flags) const {
    return left->has(any_of_flags) || right->has(any_of_flags);
  }
  std::uint32_t size() const { return left->size + (is_atom() ? 0 : right->size); }
  Term side(bool take_right) const { return take_right ? right : left; }
  Literal negated() const { return {left, right, !positive}; }
  bool has_sides_of(const Literal& other) const {
    return (left == other.left && right == other.right) ||
           (left == other.right && right == other.left);
  }
  bool operator==(const Literal&) const = default;
};
using Literals = std::span<const Literal>;

// The literal that asserts or denies `formula`, with outer negations turned into the sign, and an
// outer `=` into the literal's own.
Literal literal_of(TermBank& bank, Term formula, bool positive = true);
// The same for two sides, either of which may be a truth value.
Literal literal_of(TermBank& bank, Term left, Term right, bool positive);

Term formula_of(TermBank& bank, const Literal& literal);
// The disjunction, or $false for none.
Term formula_of(TermBank& bank, Literals literals);

// A propositional symbol that a split clause depends on: its id if assumed true, and minus its id
// if assumed false.
using Assumption = std::int32_t;
using Assumptions = std::span<const Assumption>;

// Says that for all values of its free term and type variables, a literal holds or an assumption
// fails. Variable indices may have gaps, and each index has one type.
struct Clause {
  Literals literals;
  Assumptions assumptions;  // sorted
  std::uint16_t variable_limit = 0;
  std::uint16_t type_variable_limit = 0;

  static Clause over(Literals literals, Assumptions assumptions = {});
  bool is_false() const { return literals.empty() && assumptions.empty(); }
  std::uint32_t size() const;
};

}  // namespace pride
