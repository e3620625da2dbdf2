#include "core/order/kbo.hpp"

#include <bit>

namespace pride {

bool Kbo::exceeds(Term left, Term right) {
  meter_.tick(2);
  if (left == right || left->is_flex() || (right->variable_mask & ~left->variable_mask) != 0)
    return false;
  if (right->is_flex()) return contains(left, right);
  if (weight(left) < weight(right)) return false;
  if (is_operation(left) || is_operation(right)) return exceeds_as_operation(left, right);
  if (weight(left) == weight(right)) {
    const Comparison heads = compare_heads(left, right);
    if (heads == Comparison::kEqual) {
      std::size_t first_difference = 0;
      while (left->arg(first_difference) == right->arg(first_difference)) ++first_difference;
      if (!greater(left->arg(first_difference), right->arg(first_difference))) return false;
    } else if (heads != Comparison::kGreater) {
      return false;
    }
  }
  return has_as_many_of_each_variable(left, right);
}

// As in a path order, since the weights cannot tell a sum from its summands.
bool Kbo::exceeds_as_operation(Term left, Term right) {
  const auto reaches = [&](Term arg) { return arg == right || exceeds(arg, right); };
  if (!is_operation(right)) return std::ranges::any_of(left->args(), reaches);
  if (!std::ranges::all_of(right->args(), [&](Term arg) { return exceeds(left, arg); }))
    return false;
  const Comparison heads = compare_heads(left, right);
  if (!is_operation(left) || heads == Comparison::kGreater) return true;
  if (heads == Comparison::kEqual) {
    const auto [own, other] = std::ranges::mismatch(left->args(), right->args());
    if (exceeds(*own, *other)) return true;
  }
  return std::ranges::any_of(left->args(), reaches);
}

std::uint32_t Kbo::weigh(Term term) {
  if (is_operation(term)) {
    std::uint32_t heaviest = 1;
    for (Term arg : term->args()) heaviest = std::max(heaviest, weight(arg));
    return term->cache.order_weight = heaviest;
  }
  std::uint32_t sum = weight_of_head(term);
  if (!term->is_flex()) {
    for (Term arg : term->args()) sum += weight(arg);
  }
  return term->cache.order_weight = sum;
}

bool Kbo::has_as_many_of_each_variable(Term left, Term right) {
  if (!right->has(kHasVariable)) return true;
  if (!left->has(kHasAppliedVariable) && !right->has(kHasAppliedVariable)) {
    if (left->variable_occurrences < right->variable_occurrences) return false;
    const bool masks_are_exact = left->variable_limit <= 32 && right->variable_limit <= 32;
    if (masks_are_exact && std::popcount(right->variable_mask) == right->variable_occurrences)
      return true;
  }
  balance_.clear();
  count_variables(right, -1);
  count_variables(left, 1);
  return std::ranges::all_of(balance_, [](const auto& entry) { return entry.second >= 0; });
}

void Kbo::count_variables(Term term, int sign) {
  meter_.tick();
  if (term->is_flex()) {
    const auto known = std::ranges::find(balance_, term, &std::pair<Term, int>::first);
    if (known != balance_.end()) {
      known->second += sign;
    } else if (sign < 0) {
      balance_.emplace_back(term, sign);
    }
    return;
  }
  for (Term arg : term->args()) {
    if (arg->has(kHasVariable)) count_variables(arg, sign);
  }
}

}  // namespace pride
