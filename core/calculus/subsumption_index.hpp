// Finds the clauses that subsume or shorten a new one, and those that the new one subsumes or
// shortens. As a subsumer a clause is filed under its most telling literal only.
#pragma once

#include <vector>

#include "core/calculus/ordered_clause.hpp"
#include "core/calculus/subsumption.hpp"
#include "core/calculus/trivial.hpp"
#include "core/index/discrimination_tree.hpp"
#include "core/index/term_index.hpp"

namespace pride {

class SubsumptionIndex {
 public:
  SubsumptionIndex(TermBank& bank, bool resolution)
      : meter_(bank.meter()),
        test_(bank, resolution),
        subsumers_(bank.meter()),
        sides_(bank.meter()) {}

  // Units are found as victims only: there are faster ways to use them.
  void add(const OrderedClause& clause);
  // Cuts at most one literal.
  Effect simplify(Draft& draft);
  void find_victims(const OrderedClause& clause, std::vector<const OrderedClause*>& victims);

  std::size_t bytes() const { return subsumers_.bytes() + sides_.bytes(); }

 private:
  struct Entry {
    const OrderedClause* clause;
    ClauseOutline outline;
    std::uint32_t number;

    bool is_stale() const { return clause->retired; }
    bool operator==(const Entry& other) const { return clause == other.clause; }
  };
  bool is_first_visit(const Entry& entry);

  Meter& meter_;
  SubsumptionTest test_;
  GeneralisationIndex<Entry> subsumers_;
  TermIndex<Entry> sides_;
  std::vector<std::uint64_t> last_query_;  // by entry number
  std::uint64_t query_ = 0;
};

}  // namespace pride
