#include "strategies/literal_selection.hpp"

#include <bit>
#include <optional>

namespace pride {
namespace {

bool is_flex(const Literal& literal) {
  const auto is_applied = [](Term term) { return term->is_flex() && term->arity > 0; };
  return literal.is_atom() ? literal.left->is_flex()
                           : is_applied(literal.left) || is_applied(literal.right);
}

bool is_flex_flex(const Literal& literal) {
  return is_flex(literal) &&
         (literal.is_atom() || (literal.left->is_flex() && literal.right->is_flex()));
}

// The greatest is selected.
std::array<std::int64_t, 3> merit(const OrderedClause& clause, std::size_t position,
                                  Selection selection, CountPartners count_partners) {
  const Literal& literal = clause.literals()[position];
  const std::int64_t size = literal.size();
  const std::int64_t variables =
      literal.left->variable_occurrences + literal.right->variable_occurrences;
  const std::int64_t imbalance =
      std::abs(2 * std::int64_t{literal.left->size} - literal.left->variable_occurrences -
               2 * std::int64_t{literal.right->size} + literal.right->variable_occurrences);
  const std::int64_t negative = literal.positive ? 0 : 1;
  const auto has_its_head = [&](const Literal& other) {
    return other.positive && other.left->head == literal.left->head;
  };
  switch (selection) {
    case Selection::kSmallest: return {-size, -variables, negative};
    case Selection::kComplex: return {variables == 0, variables == 0 ? -size : imbalance, negative};
    case Selection::kSpecific:
      return {-std::popcount(literal.left->variable_mask | literal.right->variable_mask),
              size - variables, negative};
    case Selection::kAvoidPositive:
      return {clause.marks[position].eligible,
              std::ranges::none_of(clause.literals(), has_its_head), imbalance};
    case Selection::kMaximal: return {clause.marks[position].eligible, size - variables, size};
    case Selection::kLookahead:
      return {-static_cast<std::int64_t>(count_partners(literal)), size - variables, negative};
    default: return {size, -variables, negative};
  }
}

bool is_left_to_the_order(const OrderedClause& clause, const Strategy& strategy) {
  if (strategy.selection == Selection::kNone) return true;
  if (strategy.selection_scope == SelectionScope::kAlways ||
      strategy.selection_scope == SelectionScope::kAnySign || clause.has_rival_maxima) {
    return false;
  }
  if (strategy.selection_scope == SelectionScope::kUnlessUniqueMaximum) return true;
  const auto maximal =
      std::ranges::find(clause.marks, true, &OrderedClause::Marks::eligible) - clause.marks.begin();
  return std::ranges::count(clause.literals(), true, &Literal::positive) == 1 &&
         clause.literals()[maximal].positive;
}

std::optional<std::size_t> best_literal(const OrderedClause& clause, const Strategy& strategy,
                                        CountPartners count_partners, const Signature* chained) {
  std::optional<std::size_t> best;
  std::array<std::int64_t, 3> best_merit{};
  for (std::size_t i = 0; i < clause.marks.size(); ++i) {
    const Literal& literal = clause.literals()[i];
    const bool may_be_positive = strategy.selection_scope == SelectionScope::kAnySign &&
                                 !literal.left->is_flex() && !literal.right->is_flex();
    if ((literal.positive && !may_be_positive) || is_flex_flex(literal)) continue;
    if (chained != nullptr && literal.is_atom() && literal.left->has_symbol_head() &&
        chained->symbol(literal.left->index()).origin == Origin::kTheory)
      continue;
    const auto its_merit = merit(clause, i, strategy.selection, count_partners);
    if (!best || its_merit > best_merit) {
      best = i;
      best_merit = its_merit;
    }
  }
  return best;
}

// A flex literal unifies with nearly anything, so rigid ones should instantiate it first.
void put_flex_literals_last(OrderedClause& clause) {
  std::vector<std::size_t> rigid;
  for (std::size_t i = 0; i < clause.marks.size(); ++i) {
    if (clause.marks[i].eligible && !is_flex_flex(clause.literals()[i])) rigid.push_back(i);
  }
  if (!rigid.empty() && std::ranges::any_of(clause.literals(), is_flex_flex)) clause.select(rigid);
}

}  // namespace

void select_literals(OrderedClause& clause, const Strategy& strategy, CountPartners count_partners,
                     const Signature* chained) {
  if (clause.marks.size() < 2) return;
  const auto best = is_left_to_the_order(clause, strategy)
                        ? std::nullopt
                        : best_literal(clause, strategy, count_partners, chained);
  if (best) {
    clause.select({&*best, 1});
  } else if (strategy.flex_atoms == FlexAtoms::kLastResort) {
    put_flex_literals_last(clause);
  }
}

}  // namespace pride
