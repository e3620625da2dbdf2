#include "core/dependent/context.hpp"

#include <ranges>
#include <utility>

namespace pride::dependent {

std::string_view Context::bind(std::string_view written, FullType type) {
  std::vector<Argument>& namesakes = variables_[written];
  const std::string_view name = namesakes.empty() ? written : builder_.fresh_variable(written);
  Syntax term = namesakes.emplace_back(erasure_.variable(name, type)).term;
  entries_.push_back({written, {}, term == nullptr ? nullptr : erasure_.guard(type, term)});
  erasure_.add_binders(name, type, entries_.back().binders);
  return name;
}

// As a premise, a statement about all types would go beyond rank-1 polymorphism.
void Context::assume(Syntax formula) {
  const bool is_left_out = builder_.mentions_universe(formula);
  entries_.push_back({{}, {}, is_left_out ? nullptr : formula, is_left_out});
}

void Context::roll_back(std::size_t mark) {
  for (; entries_.size() > mark; entries_.pop_back()) {
    if (!entries_.back().written.empty()) variables_[entries_.back().written].pop_back();
  }
  while (!demanded_.empty() && demanded_.back().first > mark) demanded_.pop_back();
}

const Argument* Context::find(std::string_view written) const {
  const auto found = variables_.find(written);
  return found == variables_.end() || found->second.empty() ? nullptr : &found->second.back();
}

std::vector<Syntax> Context::binders(std::size_t mark) const {
  std::vector<Syntax> binders;
  for (const Entry& entry : entries_ | std::views::drop(mark))
    binders.insert(binders.end(), entry.binders.begin(), entry.binders.end());
  return binders;
}

Syntax Context::guards(std::size_t mark) const {
  std::vector<Syntax> conditions;
  for (const Entry& entry : entries_ | std::views::drop(mark)) {
    if (entry.condition != nullptr) conditions.push_back(entry.condition);
  }
  return builder_.all_of(conditions);
}

void Context::demand(Syntax formula, Location at, std::string claim) {
  const auto is_same = [&](const auto& earlier) {
    return builder_.is_same(earlier.second, formula);
  };
  if (std::ranges::any_of(demanded_, is_same)) return;
  demanded_.emplace_back(mark(), formula);
  Syntax closed = builder_.bind(Form::kForall, binders(0), builder_.implies(guards(0), formula));
  demands_.push_back(
      {closed, at, std::move(claim), std::ranges::any_of(entries_, &Entry::is_left_out)});
}

std::vector<Demand> Context::take_demands() {
  demanded_.clear();
  return std::exchange(demands_, {});
}

}  // namespace pride::dependent
