// Under an associative and commutative symbol, a search derives every permutation of every sum.
// Ordered rewriting with the first few already sorts any ground sum, so the rest can go.
#pragma once

#include <cstdint>
#include <vector>

#include "core/term/clause.hpp"

namespace pride {

class AcTautologies {
 public:
  explicit AcTautologies(Meter& meter) : meter_(meter) {}

  // Notes the clause if it states one of the two laws.
  void learn_from(const Clause& clause);
  // Whether an equation of the clause holds by the laws alone, and is none of the first few.
  bool includes(Literals literals) const;

 private:
  enum Law : std::uint8_t { kAssociative = 1, kCommutative = 2 };

  bool is_sum(Term term) const;
  std::uint64_t digest(Term term) const;
  std::uint64_t digest_of_operands(Term term, Term sum) const;

  Meter& meter_;
  std::vector<std::uint8_t> laws_;  // by symbol
  bool has_sums_ = false;
};

}  // namespace pride
