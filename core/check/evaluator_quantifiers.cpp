// Quantifiers: the search through cases, and its memory.
#include "core/base/hash.hpp"
#include "core/check/evaluator.hpp"
#include "core/term/formula.hpp"

namespace pride::check {

Evaluator::Result Evaluator::evaluate_quantifier(Term term) {
  constexpr std::size_t kMostKnown = 100'000;
  constexpr std::size_t kLongestKey = 64;
  bank_.meter().tick(12);
  Cells key{term->id};
  std::uint64_t reasons = 0;
  for (const std::uint32_t index : loose_indices(term)) {
    const Variable& loose = variable(index);
    for (std::size_t i = 0; i < loose.cell_count && key.size() <= kLongestKey; ++i) {
      const Result cell = cells_[loose.first_cell + i].content;
      // An element has few cases, and with it known the answer can be remembered.
      if (cell.is_unknown() && loose.cell_count == 1) return cell;
      if (!cell.is_unknown()) reasons |= cell.reasons;
      key.push_back(cell.value);
    }
  }
  if (const auto known = known_.find(key); known != known_.end())
    return {known->second ? 1U : 0U, reasons};

  const bool sought = term->has_head(logic::kExists);
  Result result = find(term, sought, cells_.size());
  if (result.is_unknown()) return result;
  if (!sought) result.value = 1 - result.value;
  if (known_.size() == kMostKnown) known_.clear();
  if (key.size() <= kLongestKey) known_.emplace(std::move(key), result.value != 0);
  return result;
}

Evaluator::Result Evaluator::find(Term formula, bool sought, std::size_t own) {
  bank_.meter().tick();
  if (is_negation(formula)) return find(formula->arg(0), !sought, own);
  if (formula->is(sought ? logic::kExists : logic::kForall, 1)) {
    const Binding witness(*this, formula->type_args()[0]);
    return find(opened(formula->arg(0)), sought, own);
  }
  if (!is_junction(formula) || formula->has_head(logic::kAnd) == sought)
    return split(formula, sought, own);
  const Result left = find(formula->arg(0), sought != formula->has_head(logic::kImplies), own);
  return left.value == 1 ? left : either(left, find(formula->arg(1), sought, own));
}

Evaluator::Result Evaluator::split(Term formula, bool sought, std::size_t own) {
  // All deeper levels share this bit, so they are never skipped.
  constexpr std::uint32_t kLastLevel = 63;
  const Result asked = evaluate(formula);
  if (!asked.is_unknown()) return {(asked.value != 0) == sought ? 1U : 0U, asked.reasons};
  const std::size_t cell = asked.reasons;
  if (cell < own) return asked;

  const std::uint64_t bit = std::uint64_t{1} << std::min(level_++, kLastLevel);
  Result found{0};
  for (Element value = 0; value < cells_[cell].choices && found.value != 1; ++value) {
    cells_[cell].content = {value, bit};
    const Result outcome = split(formula, sought, own);
    if (!outcome.is_unknown() && (outcome.reasons & bit) == 0) {
      found = outcome;
      break;
    }
    found = either(found, outcome);
  }
  cells_[cell].content = asked;
  if (--level_ < kLastLevel && !found.is_unknown()) found.reasons &= ~bit;
  return found;
}

// The first is false or unknown.
Evaluator::Result Evaluator::either(Result first, Result second) {
  if (second.value == 1) return second;
  if (first.is_unknown()) return first;
  return second.is_unknown() ? second : Result{0, first.reasons | second.reasons};
}

const std::vector<std::uint32_t>& Evaluator::loose_indices(Term term) {
  const auto [entry, is_new] = loose_indices_.try_emplace(term);
  std::vector<std::uint32_t>& indices = entry->second;
  if (!is_new || term->is_closed()) return indices;
  if (term->has_bound_head()) indices.push_back(term->index());
  for (Term arg : term->args()) {
    for (const std::uint32_t index : loose_indices(arg)) {
      if (!term->is_lambda() || index > 0) indices.push_back(term->is_lambda() ? index - 1 : index);
    }
  }
  bank_.meter().tick(10 + indices.size());
  std::ranges::sort(indices);
  indices.erase(std::ranges::unique(indices).begin(), indices.end());
  return indices;
}

std::size_t Evaluator::CellsHash::operator()(const Cells& cells) const {
  std::uint64_t hash = 0;
  for (const Element cell : cells) hash = mix(hash, cell);
  return hash;
}

}  // namespace pride::check
