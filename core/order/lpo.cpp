#include "core/order/lpo.hpp"

namespace pride {

bool Lpo::exceeds(Term left, Term right) {
  meter_.tick(2);
  if (left == right || left->is_flex() || (right->variable_mask & ~left->variable_mask) != 0)
    return false;
  if (right->is_flex()) return contains(left, right);
  const Comparison heads = compare_heads(left, right);
  if (heads == Comparison::kGreater) return exceeds_all(left, right->args());
  if (heads != Comparison::kEqual) return any_reaches(left->args(), right);
  std::size_t i = 0;
  while (left->arg(i) == right->arg(i)) ++i;
  if (exceeds(left->arg(i), right->arg(i))) return exceeds_all(left, right->args().subspan(i + 1));
  return any_reaches(left->args().subspan(i + 1), right);
}

bool Lpo::exceeds_all(Term left, Terms rights) {
  return std::ranges::all_of(rights, [&](Term right) { return exceeds(left, right); });
}

bool Lpo::any_reaches(Terms lefts, Term right) {
  return std::ranges::any_of(lefts,
                             [&](Term left) { return left == right || exceeds(left, right); });
}

}  // namespace pride
