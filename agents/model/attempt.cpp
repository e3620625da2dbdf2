#include "agents/model/attempt.hpp"

#include "agents/model/symmetry.hpp"

namespace pride::model {

Attempt::Attempt(const Translation& problem, Sizes sizes, Meter& meter)
    : problem_(problem),
      sizes_(std::move(sizes)),
      domains_(problem.fixed_domains()),
      setting_{problem.signature(), domains_, meter},
      search_(setting_, nullptr) {
  for (std::size_t place = 0; place < sizes_.size(); ++place)
    domains_.set_size(problem.sorts()[place], sizes_[place]);
  for (Type tuple : problem.tuples()) {
    if (domains_.size(tuple) > Domains::kMostCells) throw Overrun();
  }
  place_distinct_objects(setting_, problem, search_);
}

Search::State Attempt::advance() {
  if (required_ < problem_.requirements().size()) {
    const Translation::Requirement& requirement = problem_.requirements()[required_++];
    search_.grounder().require(switch_for(requirement.sorts), *requirement.formula);
  } else if (is_set_up_) {
    return search_.advance(switches_);
  } else if (!search_.grounder().meet_demand()) {
    // Choice goes by the order of the elements, so there renaming them makes another model.
    if (!problem_.has_choice()) break_symmetries(setting_, problem_, search_);
    is_set_up_ = true;
  }
  return Search::State::kSearching;
}

Bit Attempt::switch_for(SortSet sorts) {
  if (sizes_.size() <= 1) return kTrue;
  const std::size_t group = std::ranges::find(groups_, sorts) - groups_.begin();
  setting_.meter.tick(1 + group / 8);
  if (group == groups_.size()) {
    groups_.push_back(sorts);
    switches_.push_back(search_.circuit().input());
  }
  return switches_[group];
}

SortSet Attempt::culprits() {
  if (sizes_.size() <= 1) return sort_bit(0);
  SortSet sorts = 0;
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    if (search_.circuit().was_needed(switches_[group])) sorts |= groups_[group];
  }
  return sorts;
}

Model Attempt::model() const {
  Model model{domains_, {}, {}, problem_.definitions(), {}};
  for (const SymbolId symbol : problem_.symbols()) model.tables[symbol] = {};
  const Candidate& candidate = search_.candidate();
  for (std::uint32_t entry = 0; entry < candidate.size(); ++entry) {
    const CellSpan key = candidate.key(entry);
    setting_.meter.tick(10);
    if (candidate.value(entry) != 0)
      model.tables[key[0]].entries[{key.begin() + 1, key.end()}] = candidate.value(entry);
  }
  return model;
}

}  // namespace pride::model
