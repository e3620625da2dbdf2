#include "core/calculus/ac_tautology.hpp"

#include <bit>

#include "core/base/hash.hpp"

namespace pride {
namespace {

constexpr std::uint32_t kSizeOfThreeOperands = 5;

bool is_pair(Term term, Head head) { return term->head == head && term->arity == 2; }

bool is_swap(Term left, Term right) {
  return left->size == 3 && left->variable_occurrences == 2 && left->arg(0) == right->arg(1) &&
         left->arg(1) == right->arg(0);
}

// `(X + Y) + Z` on the left and `X + (Y + Z)` on the right, in any order of the operands.
bool is_regrouping(Term left, Term right) {
  const auto is_three_variables = [&](Term term) {
    return term->size == kSizeOfThreeOperands && std::popcount(term->variable_mask) == 3 &&
           (is_pair(term->arg(0), left->head) || is_pair(term->arg(1), left->head));
  };
  const auto outer = [](Term term) { return term->arg(term->arg(0)->is_variable() ? 0 : 1); };
  return is_three_variables(left) && is_three_variables(right) &&
         left->variable_mask == right->variable_mask && outer(left) != outer(right);
}

}  // namespace

void AcTautologies::learn_from(const Clause& clause) {
  if (clause.literals.size() != 1 || !clause.assumptions.empty()) return;
  const auto [left, right, positive] = clause.literals[0];
  if (!positive || !left->has_symbol_head() || left->annotation != nullptr || left->arity != 2 ||
      !is_pair(right, left->head))
    return;
  if (laws_.size() <= left->index()) laws_.resize(left->index() + 1);
  laws_[left->index()] |=
      (is_swap(left, right) ? kCommutative : 0) | (is_regrouping(left, right) ? kAssociative : 0);
  has_sums_ |= is_sum(left);
}

bool AcTautologies::includes(Literals literals) const {
  return has_sums_ && std::ranges::any_of(literals, [&](const Literal& literal) {
           const auto [left, right, positive] = literal;
           return positive && left->head == right->head && left->size == right->size &&
                  left->variable_mask == right->variable_mask &&
                  (left->size > kSizeOfThreeOperands || literals.size() > 1) &&
                  digest(left) == digest(right);
         });
}

bool AcTautologies::is_sum(Term term) const {
  return term->has_symbol_head() && term->arity == 2 && term->index() < laws_.size() &&
         laws_[term->index()] == (kAssociative | kCommutative);
}

std::uint64_t AcTautologies::digest(Term term) const {
  meter_.tick();
  std::uint64_t result = mix(term->head.code(), std::uint64_t{term->type->hash} << 32);
  if (is_sum(term)) return mix(result, digest_of_operands(term, term));
  for (Term arg : term->args()) result = mix(result, digest(arg));
  return result;
}

std::uint64_t AcTautologies::digest_of_operands(Term term, Term sum) const {
  if (!is_pair(term, sum->head)) return mix(digest(term), 1);
  return digest_of_operands(term->arg(0), sum) + digest_of_operands(term->arg(1), sum);
}

}  // namespace pride
