#include "core/order/term_order.hpp"

namespace pride {

Comparison TermOrder::compare(Term left, Term right) {
  if (left == right) return Comparison::kEqual;
  if (greater(left, right)) return Comparison::kGreater;
  return greater(right, left) ? Comparison::kLess : Comparison::kIncomparable;
}

std::uint64_t TermOrder::rank_of_head(Term term) const {
  constexpr std::uint64_t kAboveIndices = std::uint64_t{1} << 16;
  constexpr std::uint64_t kAboveValues = std::uint64_t{1} << 32;
  if (term->is_truth_value()) return term->index();
  if (term->has_bound_head()) return logic::kBuiltIn + term->index();
  if (term->is_lambda()) return 2 * kAboveIndices;
  const SymbolId id = term->index();
  if (term->arity == 0 && ranking_.signature != nullptr &&
      ranking_.signature->symbol(id).origin == Origin::kValue)
    return 3 * kAboveIndices + id;
  if (is_operation(term)) return kAboveValues + rank_of_operation(term);
  return 2 * kAboveValues + (id < ranking_.ranks.size() ? ranking_.ranks[id] : id);
}

std::size_t TermOrder::rank_of_operation(Term term) const {
  return std::ranges::find(ranking_.operations, term->head, Head::symbol) -
         ranking_.operations.begin();
}

std::uint32_t TermOrder::weight_of_head(Term term) const {
  const bool is_weighed = term->has_symbol_head() && term->index() < ranking_.weights.size();
  return is_weighed ? ranking_.weights[term->index()] : 1;
}

Comparison TermOrder::compare_heads(Term left, Term right) const {
  const auto by = [](auto first, auto second) {
    return first > second ? Comparison::kGreater : Comparison::kLess;
  };
  if (left->head != right->head) return by(rank_of_head(left), rank_of_head(right));
  if (left->annotation != right->annotation) {
    const bool are_fixed = left->annotation->is_ground() && right->annotation->is_ground();
    if (!are_fixed || left->annotation->hash == right->annotation->hash)
      return Comparison::kIncomparable;
    return by(left->annotation->hash, right->annotation->hash);
  }
  return left->arity == right->arity ? Comparison::kEqual : by(left->arity, right->arity);
}

bool TermOrder::contains(Term term, Term flex) {
  if (term == flex) return true;
  if (term->is_flex() || (flex->variable_mask & ~term->variable_mask) != 0) return false;
  meter_.tick();
  return std::ranges::any_of(term->args(), [&](Term arg) { return contains(arg, flex); });
}

}  // namespace pride
