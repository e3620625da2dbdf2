// How much of an axiom has instances in the goal. Types and repeated variables are ignored.
#pragma once

#include <unordered_map>
#include <vector>

#include "core/preprocess/statements.hpp"
#include "guidance/network.hpp"

namespace pride {

class GoalMatcher {
 public:
  // Of the axiom's parts, which are its atoms and the sides of its equations. Each weighs as much
  // as its symbols.
  struct Tally {
    float parts = 0;
    float matched = 0;
    float opposed = 0;  // matched where the goal has the other sign, so that they may resolve
    float heaviest_matched = 0;
    float heaviest_unmatched = 0;
    float weight_matched = 0;
  };
  using Tallies = std::array<Tally, 2>;  // for negative and positive parts

  // `weights` is by symbol.
  explicit GoalMatcher(std::vector<float> weights)
      : weights_(std::move(weights)), is_in_goal_(weights_.size()) {}

  void add_goal(const Literal& literal);
  Tallies match(const Literal& axiom) const;

 private:
  struct Subterm {
    Term term;
    unsigned signs;
  };

  void count(Term part, unsigned signs, Tallies& tallies) const;

  std::vector<float> weights_;
  std::vector<bool> is_in_goal_;
  std::unordered_map<SymbolId, std::vector<Subterm>> subterms_;
};

}  // namespace pride
