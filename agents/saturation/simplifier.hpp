// Simplifies new clauses with the active ones, and finds the active ones that a new one simplifies.
#pragma once

#include <vector>

#include "core/calculus/ac_tautology.hpp"
#include "core/calculus/ground_bounds.hpp"
#include "core/calculus/joinability.hpp"
#include "core/calculus/rewriting.hpp"
#include "core/calculus/subsumption_index.hpp"
#include "core/calculus/unit_cutting.hpp"
#include "strategies/strategy.hpp"

namespace pride {

class Simplifier {
 public:
  // Without an algebra, it only calculates with numbers.
  Simplifier(Workshop& workshop, TermOrder& order, Algebra* algebra, const Strategy& strategy);

  // These return false if the draft is redundant. The first needs no other clause, and the second
  // is cheap enough for every conclusion.
  bool tidy(Draft& draft);
  bool simplify_with_units(Draft& draft);
  bool simplify_fully(Draft& draft);

  // Whether a rule without assumptions applies below the top.
  bool can_rewrite_inside(Term term);

  // The active clauses that `clause` would simplify, some more than once.
  std::vector<const OrderedClause*> add(const OrderedClause& clause);

  // Whether it has called a clause redundant that the completeness proof may need.
  bool has_dropped_clauses() const { return has_dropped_clauses_; }
  void forget_normal_forms() { rewriter_.forget_normal_forms(); }
  std::size_t bytes() const;

 private:
  struct Holder {
    const OrderedClause* clause;

    bool is_stale() const { return clause->retired; }
    bool operator==(const Holder&) const = default;
  };

  void reckon(Draft& draft);
  bool is_joinable(Literals literals);

  TermBank& bank_;
  Recorder& recorder_;
  TermOrder& order_;
  Algebra* algebra_;
  const Strategy& strategy_;
  Matcher matcher_;
  Rewriter rewriter_;
  Draft scratch_;
  Joinability joinability_;
  UnitCutter units_;
  SubsumptionIndex subsumption_;
  AcTautologies ac_tautologies_;
  TermIndex<Holder> subterms_;
  std::optional<GroundBounds> bounds_;
  bool has_arithmetic_;
  bool has_dropped_clauses_ = false;
};

}  // namespace pride
