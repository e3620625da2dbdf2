#include "core/calculus/ordered_clause.hpp"

namespace pride {

OrderedClause::OrderedClause(const Step* step, const LiteralOrder* order)
    : step(step), marks(step->literals().size()) {
  if (order == nullptr) return;
  const Literals all = literals();
  for (std::size_t i = 0; i < all.size(); ++i) {
    marks[i].orientation = order->terms().compare(all[i].left, all[i].right);
    for (std::size_t j = 0; j < all.size() && marks[i].eligible; ++j) {
      if (j != i && marks[j].eligible && order->greater(all[j], all[i])) marks[i].eligible = false;
    }
  }
  has_rival_maxima = std::ranges::count(marks, true, &Marks::eligible) > 1;
}

void OrderedClause::select(std::span<const std::size_t> positions) {
  for (Marks& mark : marks) mark.eligible = false;
  for (std::size_t position : positions) marks[position].eligible = true;
  has_rival_maxima = false;
}

void OrderedClause::open_all() {
  for (Marks& mark : marks) mark.eligible = true;
  has_rival_maxima = false;
}

bool stays_open(const Site& site, Substitution& substitution, VariableBank bank,
                const LiteralOrder& order) {
  const OrderedClause& clause = *site.clause;
  const bool is_oriented = clause.marks[site.position].orientation != Comparison::kIncomparable;
  if (is_oriented && !clause.has_rival_maxima) return true;
  const Literal instance = substitution.apply(site.literal(), bank);
  if (!is_oriented && order.terms().greater(instance.side(!site.right), instance.side(site.right)))
    return false;
  // Beta reduction reorders literals at will, so the order says little about a flex literal's
  // instances.
  if (!clause.has_rival_maxima || site.literal().has(kHasAppliedVariable)) return true;
  for (std::size_t i = 0; i < clause.marks.size(); ++i) {
    if (i == site.position || !clause.marks[i].eligible) continue;
    if (order.greater(substitution.apply(clause.literals()[i], bank), instance)) return false;
  }
  return true;
}

}  // namespace pride
