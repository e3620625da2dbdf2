// A clause that is being simplified. A conclusion that is only to be weighed has no step, and then
// simplifying it records nothing.
#pragma once

#include <vector>

#include "core/proof/recorder.hpp"

namespace pride {

class Draft {
 public:
  explicit Draft(Recorder& recorder) : recorder_(recorder) {}

  void start(const Step* step) {
    start_unrecorded();
    step_ = step;
    literals.assign(step->literals().begin(), step->literals().end());
  }
  void start_unrecorded() {
    step_ = nullptr;
    literals.clear();
    premises_.resize(1);
    borrowed_.clear();
  }

  // Notes a clause that justifies the next conclusion, or the deletion of the draft.
  void cite(const Step* side, Terms values = {}, Types type_values = {}) {
    borrowed_.insert(borrowed_.end(), side->clause.assumptions.begin(),
                     side->clause.assumptions.end());
    if (is_recorded()) premises_.push_back(recorder_.instance(side, values, type_values));
  }

  // Says that `literals` now follow by `rule` from what they were, instantiated with `values`.
  void conclude(Rule rule, Terms values = {}, Types type_values = {}) {
    if (!is_recorded()) return;
    premises_[0] = recorder_.instance(step_, values, type_values);
    step_ = recorder_.derive(rule, literals, premises_);
    premises_.resize(1);
  }

  void erase(std::size_t literal) {
    literals.erase(literals.begin() + static_cast<std::ptrdiff_t>(literal));
  }

  bool is_recorded() const { return step_ != nullptr; }
  const Step* step() const { return step_; }
  // The assumptions of all that was cited, with repeats.
  Assumptions borrowed() const { return borrowed_; }

  std::vector<Literal> literals;

 private:
  Recorder& recorder_;
  const Step* step_ = nullptr;
  std::vector<Premise> premises_;
  std::vector<Assumption> borrowed_;
};

}  // namespace pride
