// The variables that have had a part in conflicts, with those of the latest conflicts first.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

namespace pride {

class ActivityQueue {
 public:
  void resize(std::size_t variables) { scores_.resize(variables); }
  double activity(int variable) const { return scores_[variable].activity; }

  // Takes effect with the next `offer`.
  void bump(int variable) { scores_[variable].activity += step_; }

  void decay() {
    constexpr double kGrowth = 1.05;
    constexpr double kLargestStep = 1e100;
    step_ *= kGrowth;
    if (step_ < kLargestStep) return;
    heap_.clear();
    for (int variable = 0; std::cmp_less(variable, scores_.size()); ++variable) {
      scores_[variable].activity /= step_;
      if (std::exchange(scores_[variable].queued, 0) > 0) offer(variable);
    }
    step_ = 1;
  }

  void offer(int variable) {
    Score& score = scores_[variable];
    if (std::exchange(score.queued, score.activity) == score.activity) return;
    heap_.emplace_back(score.activity, variable);
    std::ranges::push_heap(heap_);
  }

  // 0 if there is none.
  int pop() {
    while (!heap_.empty()) {
      std::ranges::pop_heap(heap_);
      const auto [activity, variable] = heap_.back();
      heap_.pop_back();
      if (scores_[variable].queued != activity) continue;
      scores_[variable].queued = 0;
      return variable;
    }
    return 0;
  }

 private:
  struct Score {
    double activity = 0;
    double queued = 0;  // that of its newest entry; the others are out of date
  };

  std::vector<Score> scores_;
  std::vector<std::pair<double, int>> heap_;
  double step_ = 1;
};

}  // namespace pride
