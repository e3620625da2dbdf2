// Simplification orders, lifted to lambda terms through a first-order reading: a lambda is a unary
// symbol, a de Bruijn index a constant, and an applied variable a variable of its own. They are
// stable under substitution on first-order terms. Elsewhere they only guide the search.
#pragma once

#include <cstdint>
#include <vector>

#include "core/term/clause.hpp"

namespace pride {

enum class Comparison : std::uint8_t { kIncomparable, kEqual, kGreater, kLess };

constexpr Comparison reversed(Comparison comparison) {
  if (comparison == Comparison::kGreater) return Comparison::kLess;
  return comparison == Comparison::kLess ? Comparison::kGreater : comparison;
}

// By symbol id. Symbols beyond the end rank above all others, the newest first, and weigh 1.
struct SymbolRanking {
  std::vector<std::uint32_t> ranks;  // distinct, and below the count
  std::vector<std::uint32_t> weights;
  // If there is one, its numbers and distinct objects rank below all other symbols.
  const Signature* signature = nullptr;
  // These come next, in this order, and a term with such a head weighs as much as its heaviest
  // argument. So a term that exceeds the summands exceeds their sum.
  std::vector<SymbolId> operations = {};
};

class TermOrder {
 public:
  TermOrder(Meter& meter, SymbolRanking ranking) : meter_(meter), ranking_(std::move(ranking)) {}
  virtual ~TermOrder() = default;

  // $true and then $false are below every other term.
  bool greater(Term left, Term right) {
    if (left->is_truth_value() || right->is_truth_value()) {
      return left != right && !left->is_true() && right->is_truth_value();
    }
    return exceeds(left, right);
  }
  Comparison compare(Term left, Term right);

  // Compares the heads of two rigid terms, with their type arguments and arities.
  Comparison compare_heads(Term left, Term right) const;

 protected:
  virtual bool exceeds(Term left, Term right) = 0;

  // Whether `flex` is a subterm outside the arguments of variables.
  bool contains(Term term, Term flex);
  std::uint32_t weight_of_head(Term term) const;

  bool is_operation(Term term) const {
    return !ranking_.operations.empty() && term->annotation != nullptr &&
           rank_of_operation(term) < ranking_.operations.size();
  }

  Meter& meter_;

 private:
  std::uint64_t rank_of_head(Term term) const;
  std::size_t rank_of_operation(Term term) const;

  SymbolRanking ranking_;
};

}  // namespace pride
