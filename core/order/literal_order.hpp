// The order on literals: `s = t` is the multiset {s, t}, and `s ≠ t` is {s, s, t, t}.
#pragma once

#include "core/order/term_order.hpp"

namespace pride {

class LiteralOrder {
 public:
  // With `predicates_first`, atoms are above equations and compare by their predicate before
  // anything else.
  LiteralOrder(TermOrder& terms, bool predicates_first)
      : terms_(terms), predicates_first_(predicates_first) {}

  TermOrder& terms() const { return terms_; }
  bool greater(const Literal& left, const Literal& right) const;

 private:
  TermOrder& terms_;
  bool predicates_first_;
};

}  // namespace pride
