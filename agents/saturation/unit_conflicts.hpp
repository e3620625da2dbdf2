// Spots the conclusions that are one step from the empty clause. Such a unit may be heavy, and
// would otherwise wait long for its turn.
#pragma once

#include "core/calculus/ordered_clause.hpp"
#include "core/index/term_index.hpp"
#include "core/unify/unifier.hpp"

namespace pride {

class UnitConflicts {
 public:
  explicit UnitConflicts(TermBank& bank)
      : unifier_(bank, {.depth = 0}), asserted_(bank.meter()), denied_(bank.meter()) {}

  void add(const OrderedClause& clause);
  // Whether the literal is refuted by unifying it with an active unit, or its sides with each
  // other.
  bool refutes(const Literal& unit);

  std::size_t bytes() const { return asserted_.bytes() + denied_.bytes(); }

 private:
  Unifier unifier_;
  TermIndex<Site> asserted_;
  TermIndex<Site> denied_;
};

}  // namespace pride
