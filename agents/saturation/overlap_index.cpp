#include "agents/saturation/overlap_index.hpp"

namespace pride {

Leniency leniency_for(const Strategy& strategy, const Signature& signature) {
  return {strategy.unification.abstraction,
          strategy.unification.arithmetic_abstraction ? &signature : nullptr};
}

OverlapIndex::OverlapIndex(TermBank& bank, Unifier& unifier, const Strategy& strategy)
    : bank_(bank),
      unifier_(unifier),
      strategy_(strategy),
      equations_(bank.meter(), leniency_for(strategy, bank.signature())),
      asserted_atoms_(bank.meter(), leniency_for(strategy, bank.signature())),
      denied_atoms_(bank.meter(), leniency_for(strategy, bank.signature())),
      subterms_(bank.meter(), leniency_for(strategy, bank.signature())) {}

void OverlapIndex::add(const OrderedClause& clause) {
  sources_.clear();
  denied_.clear();
  targets_.clear();
  for (std::uint32_t position = 0; position < clause.marks.size(); ++position) {
    for (const bool right : {false, true}) {
      if (clause.is_open(position, right)) add_side({&clause, position, right});
    }
  }
}

void OverlapIndex::add_side(const Site& site) {
  const Literal& literal = site.literal();
  Term side = site.term();
  if (literal.positive) {
    (literal.is_atom() ? asserted_atoms_ : equations_).insert(side, site);
    sources_.push_back({side, site});
  } else if (literal.is_atom()) {
    denied_atoms_.insert(side, site);
    denied_.push_back({side, site});
  }
  // An equation can rewrite a whole atom only if its symbol is not always a predicate.
  const bool is_plain_atom =
      literal.is_atom() && !(side->has_symbol_head() &&
                             bank_.signature().symbol(side->index()).type->result()->is_variable);
  const std::size_t first = targets_.size();
  for_each_target(bank_, side, strategy_.reach, [&](Term target) {
    if (target == side && is_plain_atom) return;
    has_boolean_subterms_ |= target->type->is_bool();
    subterms_.insert(target, site);
    targets_.push_back({target, site});
  });
  const auto by_id = [](const Occurrence& occurrence) { return occurrence.term->id; };
  const std::span added = std::span(targets_).subspan(first);
  std::ranges::sort(added, {}, by_id);
  targets_.resize(targets_.size() - std::ranges::unique(added, {}, by_id).size());
}

void OverlapIndex::find_overlaps(OnOverlap on_overlap, OnPause on_pause) {
  for (const Occurrence& source : sources_) {
    const bool is_atom = source.site.literal().is_atom();
    if (is_atom) meet(source, true, denied_atoms_, on_overlap, on_pause);
    if (!is_atom || has_boolean_subterms_) meet(source, true, subterms_, on_overlap, on_pause);
  }
  for (const Occurrence& atom : denied_) meet(atom, false, asserted_atoms_, on_overlap, on_pause);
  for (const Occurrence& target : targets_) {
    meet(target, false, equations_, on_overlap, on_pause);
    if (target.term->type->is_bool()) meet(target, false, asserted_atoms_, on_overlap, on_pause);
  }
}

// Flex terms unify with nearly anything, so each strategy says where they may.
bool OverlapIndex::is_allowed(const Overlap& overlap) const {
  Term source = overlap.from.term();
  if (!source->is_flex()) return true;
  const bool at_denied_side =
      overlap.subterm == overlap.into.term() && !overlap.into.literal().positive;
  if (overlap.from.literal().is_atom()) {
    if (overlap.subterm->is_flex() && strategy_.flex_atoms != FlexAtoms::kWithAll) return false;
    return at_denied_side || strategy_.reach.applied_variables;
  }
  return source->arity == 0 || strategy_.reach.applied_variables ||
         (at_denied_side && !overlap.subterm->is_flex());
}

void OverlapIndex::meet(const Occurrence& given, bool given_is_source, Index& partners,
                        OnOverlap on_overlap, OnPause on_pause) {
  Substitution& substitution = unifier_.substitution();
  partners.find(given.term, Retrieval::kUnifiable, [&](Term term, std::span<const Site> sites) {
    const auto overlap_with = [&](const Site& site) {
      return given_is_source ? Overlap{given.site, site, term}
                             : Overlap{site, given.site, given.term};
    };
    const auto is_wanted = [&](const Site& site) {
      return (given_is_source || site.clause != given.site.clause) &&
             is_allowed(overlap_with(site));
    };
    if (std::ranges::none_of(sites, is_wanted)) return;
    std::size_t solution = 0;
    unifier_.unify({given_is_source ? given.term : term, kFromBank},
                   {given_is_source ? term : given.term, kIntoBank}, [&] {
                     const Substitution::Mark unified = substitution.mark();
                     for (const Site& site : sites) {
                       if (!is_wanted(site)) continue;
                       on_overlap(overlap_with(site), solution);
                       substitution.undo(unified);
                     }
                     ++solution;
                     return true;
                   });
    on_pause();
  });
}

std::size_t OverlapIndex::count_partners(const Literal& literal) {
  std::size_t count = 0;
  const auto count_in = [&](Index& index, Term term) {
    index.find(term, Retrieval::kUnifiable,
               [&](Term, std::span<const Site> sites) { count += sites.size(); });
  };
  if (literal.is_atom()) count_in(literal.positive ? denied_atoms_ : asserted_atoms_, literal.left);
  for (Term side : {literal.left, literal.right}) {
    if (literal.positive && !literal.is_atom()) count_in(subterms_, side);
    for_each_target(bank_, side, {}, [&](Term target) { count_in(equations_, target); });
  }
  return count;
}

std::size_t OverlapIndex::bytes() const {
  return equations_.bytes() + asserted_atoms_.bytes() + denied_atoms_.bytes() + subterms_.bytes();
}

}  // namespace pride
