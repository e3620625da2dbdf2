// Finds the paramodulations and resolutions between a new active clause and all others.
#pragma once

#include "core/calculus/paramodulation.hpp"
#include "core/index/term_index.hpp"
#include "strategies/strategy.hpp"

namespace pride {

// What an index must let through for the strategy's unifier.
Leniency leniency_for(const Strategy& strategy, const Signature& signature);

class OverlapIndex {
 public:
  // Gets an overlap and the number of its solution, while the unifier holds that solution.
  using OnOverlap = FunctionRef<void(const Overlap&, std::size_t)>;
  // Is called between unifications, when no new term is in use.
  using OnPause = FunctionRef<void()>;

  OverlapIndex(TermBank& bank, Unifier& unifier, const Strategy& strategy);

  void add(const OrderedClause& clause);
  // For the clause added last, so its overlaps with itself are among them.
  void find_overlaps(OnOverlap on_overlap, OnPause on_pause);
  std::size_t count_partners(const Literal& literal);

  std::size_t bytes() const;

 private:
  using Index = TermIndex<Site>;
  struct Occurrence {
    Term term;
    Site site;
  };

  void add_side(const Site& site);
  bool is_allowed(const Overlap& overlap) const;
  void meet(const Occurrence& given, bool given_is_source, Index& partners, OnOverlap on_overlap,
            OnPause on_pause);

  TermBank& bank_;
  Unifier& unifier_;
  const Strategy& strategy_;
  Index equations_;
  Index asserted_atoms_;
  Index denied_atoms_;
  Index subterms_;
  bool has_boolean_subterms_ = false;

  // Of the clause added last.
  std::vector<Occurrence> sources_;
  std::vector<Occurrence> denied_;
  std::vector<Occurrence> targets_;
};

}  // namespace pride
