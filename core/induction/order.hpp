// The lexicographic path order in which a function is above those that define it. The variables of
// a goal stand for fixed values, so they can be ranked too, and then any two terms compare.
#pragma once

#include <cstdint>

#include "core/evaluation/program.hpp"

namespace pride::induction {

class Order {
 public:
  Order(TermBank& bank, const Program& program) : bank_(bank), program_(program) {}

  bool greater(Term left, Term right) const { return exceeds(left, right, true); }
  // Whatever the variables are.
  bool always_greater(Term left, Term right) const { return exceeds(left, right, false); }

 private:
  bool exceeds(Term left, Term right, bool ranks_variables) const;
  std::uint64_t rank_of(Term term) const;

  TermBank& bank_;
  const Program& program_;
};

}  // namespace pride::induction
