#include "core/order/literal_order.hpp"

namespace pride {

bool LiteralOrder::greater(const Literal& left, const Literal& right) const {
  if (predicates_first_ && left.left->has_symbol_head() && left.is_atom()) {
    if (!right.is_atom()) return true;
    if (right.left->has_symbol_head() && left.left->head != right.left->head) {
      return terms_.compare_heads(left.left, right.left) == Comparison::kGreater;
    }
  }
  if (predicates_first_ && !left.is_atom() && right.is_atom()) return false;

  const auto is_exceeded = [&](Term term) {
    return terms_.greater(left.left, term) || terms_.greater(left.right, term);
  };
  for (const bool left_side : {false, true}) {
    for (const bool right_side : {false, true}) {
      if (left.side(left_side) != right.side(right_side)) continue;
      // One side is common, and only a negative literal has a copy of it to spare.
      Term left_rest = left.side(!left_side);
      Term right_rest = right.side(!right_side);
      if (left.positive == right.positive) return terms_.greater(left_rest, right_rest);
      if (!left.positive) return left_rest == right_rest || is_exceeded(right_rest);
      return terms_.greater(left_rest, right.left) && terms_.greater(left_rest, right.right);
    }
  }
  return is_exceeded(right.left) && is_exceeded(right.right);
}

}  // namespace pride
