// A unit equation decides the literals that are instances of it: the clause is subsumed, or the
// literal is cut. An asserted equation also decides `s[l] = s[r]`.
#pragma once

#include "core/calculus/ordered_clause.hpp"
#include "core/calculus/trivial.hpp"
#include "core/index/discrimination_tree.hpp"
#include "core/unify/matcher.hpp"

namespace pride {

class UnitCutter {
 public:
  UnitCutter(TermBank& bank, bool cuts)
      : cuts_(cuts), matcher_(bank), asserted_(bank.meter()), denied_(bank.meter()) {}

  // Ignores atoms with a rigid head, which rewriting covers, and clauses that are no units.
  void add(const OrderedClause& clause);
  Effect simplify(Draft& draft);

  std::size_t bytes() const { return asserted_.bytes() + denied_.bytes(); }

 private:
  // Cites the unit that it finds.
  bool find(GeneralisationIndex<Site>& units, Term left, Term right, Draft& draft);
  bool are_equal(Term left, Term right, Draft& draft);

  bool cuts_;
  bool has_atoms_ = false;
  Matcher matcher_;
  GeneralisationIndex<Site> asserted_;
  GeneralisationIndex<Site> denied_;
};

}  // namespace pride
