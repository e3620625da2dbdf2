#include "core/induction/order.hpp"

namespace pride::induction {
namespace {

enum Tier : std::uint64_t {
  kTruthValue,
  kVariable,
  kConnective,
  kValue,
  kConstructor,
  kOperation,
  kUndefined,
  kFunction,
  // Lemmas are easier to prove about the plain function that such a one computes.
  kWithAccumulator,
};

bool has_accumulator(const Function& function) {
  for (std::size_t i = 0; i < function.changes.size(); ++i) {
    if (function.changes[i] && !function.inspects[i] &&
        function.equations[0].left->arg(i)->type == function.equations[0].left->type)
      return true;
  }
  return false;
}

}  // namespace

std::uint64_t Order::rank_of(Term term) const {
  const auto within = [&](Tier tier, std::uint64_t height = 0) {
    return tier << 60 | height << 44 | std::uint64_t{term->arity} << 32 | term->head.code();
  };
  if (!term->has_symbol_head()) return within(term->is_flex() ? kVariable : kConnective);
  if (const Function* function = program_.function(term->index()))
    return within(has_accumulator(*function) ? kWithAccumulator : kFunction, function->height);
  if (program_.is_constructor(term->index())) return within(kConstructor);
  switch (bank_.signature().symbol(term->index()).origin) {
    case Origin::kLogic: return within(term->is_truth_value() ? kTruthValue : kConnective);
    case Origin::kValue: return within(kValue);
    case Origin::kTheory: return within(kOperation);
    default: return within(kUndefined);
  }
}

bool Order::exceeds(Term left, Term right, bool ranks_variables) const {
  bank_.meter().tick(2);
  if (left == right) return false;
  if (!ranks_variables && (left->is_flex() || right->is_flex()))
    return !left->is_flex() && occurs_in(left, right);
  const auto exceeds_all = [&](Terms parts) {
    return std::ranges::all_of(parts,
                               [&](Term part) { return exceeds(left, part, ranks_variables); });
  };
  const auto any_reaches = [&](Terms parts) {
    return std::ranges::any_of(
        parts, [&](Term part) { return part == right || exceeds(part, right, ranks_variables); });
  };
  const std::uint64_t left_rank = rank_of(left);
  const std::uint64_t right_rank = rank_of(right);
  if (left_rank > right_rank) return exceeds_all(right->args());
  if (left_rank < right_rank) return any_reaches(left->args());
  const std::size_t first =
      std::ranges::mismatch(left->args(), right->args()).in1 - left->args().begin();
  if (first == left->arity) return false;
  return exceeds(left->arg(first), right->arg(first), ranks_variables)
             ? exceeds_all(right->args().subspan(first + 1))
             : any_reaches(left->args().subspan(first + 1));
}

}  // namespace pride::induction
