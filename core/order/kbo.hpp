// The Knuth-Bendix order. Weights are cached in the terms, so a bank can have only one.
#pragma once

#include <utility>
#include <vector>

#include "core/order/term_order.hpp"

namespace pride {

class Kbo final : public TermOrder {
 public:
  using TermOrder::TermOrder;

 private:
  bool exceeds(Term left, Term right) override;
  bool exceeds_as_operation(Term left, Term right);
  std::uint32_t weight(Term term) {
    return term->cache.order_weight != 0 ? term->cache.order_weight : weigh(term);
  }
  std::uint32_t weigh(Term term);
  bool has_as_many_of_each_variable(Term left, Term right);
  void count_variables(Term term, int sign);

  std::vector<std::pair<Term, int>> balance_;
};

}  // namespace pride
