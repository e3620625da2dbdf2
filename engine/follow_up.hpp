// Further searches after a refutation, for a smaller one or for answers. They share what is left of
// the work limit.
#pragma once

#include <memory>
#include <set>
#include <string>
#include <utility>

#include "engine/contest.hpp"

namespace pride {

class FollowUp {
 public:
  // `first` has found a refutation.
  FollowUp(const Engine& engine, const Contest& first)
      : engine_(engine), first_work_(first.work()), spent_(first.work()) {}

  // What a user will hardly notice after the first search.
  Work little_work() const;
  Work spent() const { return spent_; }

  // Null unless it finds a refutation within the limit. Throws Cancelled at a limit of the run.
  // Formulas that are all the problem's own get a proof that is checked, if the settings say so.
  enum class Formulas : std::uint8_t { kOwn, kMadeUp };
  std::unique_ptr<Contest> refute(TypedProblem& typed, Problem formulas, Work limit,
                                  Formulas origin = Formulas::kOwn);

  // Tries to do without each formula that the refutation uses and that `is_optional`. Gives the
  // last contest that could, or null.
  std::unique_ptr<Contest> trim(TypedProblem& typed, const Contest& contest,
                                FormulaTest is_optional);

 private:
  const Engine& engine_;
  Work first_work_;
  Work spent_;
};

// Tells formulas apart across the copies and the rewritings of a problem. Twins are taken for one.
class FormulaSet {
 public:
  void add(const std::vector<const InputFormula*>& formulas);
  void add(const FormulaSet& more) { keys_.insert(more.keys_.begin(), more.keys_.end()); }
  void remove(const InputFormula& formula) { keys_.erase({formula.file, formula.name}); }
  // In the order of the problem.
  std::vector<std::string> names_in(const Problem& problem) const;
  bool operator()(const InputFormula& formula) const {
    return keys_.contains({formula.file, formula.name});
  }

 private:
  std::set<std::pair<std::uint32_t, std::string>> keys_;
};

}  // namespace pride
