// Ordered rewriting with unit clauses. An asserted atom rewrites to $true and a denied one to
// $false, so this is also unit subsumption and unit cutting for predicates.
#pragma once

#include <cstdint>
#include <vector>

#include "core/calculus/ordered_clause.hpp"
#include "core/index/discrimination_tree.hpp"
#include "core/proof/draft.hpp"
#include "core/unify/matcher.hpp"

namespace pride {

struct RewriteRule {
  const OrderedClause* clause;
  Term left;
  Term right;
  bool always_decreases;

  bool is_stale() const { return clause->retired; }
};

class Rewriter {
 public:
  Rewriter(TermBank& bank, TermOrder& order)
      : bank_(bank), order_(order), matcher_(bank), rules_(bank.meter()) {}

  // The ways in which a clause rewrites: none, one or two.
  std::vector<RewriteRule> rules_of(const OrderedClause& clause);
  void add(const RewriteRule& rule);
  // Must follow each roll-back of the bank, since terms remember their normal forms.
  void forget_normal_forms() { ++stamp_; }

  // Whether the draft changed.
  bool normalise(Draft& draft);
  // Whether normalising `literals`, of which `term` is a subterm, would apply the rule there.
  bool applies(const RewriteRule& rule, Term term, Literals literals);

  std::size_t bytes() const { return rules_.bytes(); }

 private:
  Term normalise(Term term);
  Term normalise_arguments(Term term);
  Term normalise_side_of_unit(Term side, Term other_side);
  Term rewrite_top(Term term, Term other_side);
  Term rewrite_head(Term term);
  Term result_of(const RewriteRule& rule, Term term, Term other_side);

  TermBank& bank_;
  TermOrder& order_;
  Matcher matcher_;
  GeneralisationIndex<RewriteRule> rules_;
  Draft* draft_ = nullptr;
  // A term marked irreducible stays so until the next rule; any other mark, until the next stamp.
  std::uint32_t stamp_ = 1;
  std::uint32_t stamp_of_last_rule_ = 0;
};

}  // namespace pride
