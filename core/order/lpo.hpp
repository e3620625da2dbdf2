// The lexicographic path order, with the case analysis that keeps it polynomial.
#pragma once

#include "core/order/term_order.hpp"

namespace pride {

class Lpo final : public TermOrder {
 public:
  using TermOrder::TermOrder;

 private:
  bool exceeds(Term left, Term right) override;
  bool exceeds_all(Term left, Terms rights);
  bool any_reaches(Terms lefts, Term right);
};

}  // namespace pride
