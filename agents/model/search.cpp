#include "agents/model/search.hpp"

namespace pride::model {

Search::Search(const Setting& setting, const Candidate* fixed)
    : setting_(setting),
      fixed_(fixed),
      circuit_(setting.meter),
      cells_(setting.domains, circuit_),
      applications_(setting, circuit_, cells_, fixed),
      grounder_(setting, circuit_, cells_, applications_) {
  constexpr Work kWorkOfNewSolver = 5000;
  setting.meter.tick(kWorkOfNewSolver);
}

Search::State Search::advance(Bits assumptions) {
  if (grounder_.meet_demand()) return State::kSearching;
  if (!judge_) return solve(assumptions);
  // The list grows meanwhile, so a counterexample is followed down through nested quantifiers.
  if (examined_ < grounder_.postponed().size()) {
    if (examine(grounder_.postponed()[examined_])) ++examined_;
    return State::kSearching;
  }
  judge_.reset();
  return is_refuted_ ? State::kSearching : State::kSolved;
}

Search::State Search::solve(Bits assumptions) {
  const SatSolver::Answer answer = circuit_.solve(assumptions);
  if (answer == SatSolver::Answer::kUnsatisfiable) return State::kImpossible;
  if (answer == SatSolver::Answer::kUnfinished) return State::kSearching;
  ++candidates_;
  candidate_ = applications_.read();
  if (candidate_) judge_.emplace(setting_, fixed_ != nullptr ? *fixed_ : *candidate_);
  examined_ = 0;
  is_refuted_ = false;
  return State::kSearching;
}

// Says whether it got to the end.
bool Search::examine(Grounder::InstanceId id) {
  constexpr Work kWorkBetweenPauses = 200'000;
  setting_.meter.tick(2);
  const Bit bit = grounder_.bit(id);
  if (circuit_.has_value(bit) && !circuit_.value(bit)) return true;
  const Node& quantifier = grounder_.quantifier(id);
  std::vector<Type> sorts;
  for (const Variable variable : quantifier.free) cells_.append_sorts(variable.type, sorts);
  Cells free;
  setting_.meter.tick(10 + 2 * sorts.size());
  for (const Element cell : grounder_.free_cells(id)) {
    const std::optional<Element> element = cells_.read(cell, sorts[free.size()]);
    if (!element) return true;
    free.push_back(*element);
  }
  const auto is_new = [&](CellSpan value) { return !grounder_.has_instantiated(id, value); };
  try {
    judge_->pause_at(setting_.meter.work() + kWorkBetweenPauses);
    if (const std::optional<Cells> value = judge_->counterexample(quantifier, free, is_new)) {
      grounder_.instantiate(id, *value);
      is_refuted_ = true;
    }
    return true;
  } catch (const Judge::Pause&) {
    return false;
  }
}

std::size_t Search::bytes() const {
  return circuit_.bytes() + applications_.bytes() + grounder_.bytes() +
         (candidate_ ? candidate_->bytes() : 0) + (judge_ ? judge_->bytes() : 0);
}

}  // namespace pride::model
