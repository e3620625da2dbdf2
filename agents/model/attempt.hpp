// The search for a model of the whole problem, with one size for each sort.
#pragma once

#include "agents/model/search.hpp"
#include "agents/model/size_queue.hpp"

namespace pride::model {

class Attempt {
 public:
  Attempt(const Translation& problem, Sizes sizes, Meter& meter);

  // Throws Overrun if the sizes are hopeless.
  Search::State advance();

  const Sizes& sizes() const { return sizes_; }
  // After kSolved.
  Model model() const;
  // After kImpossible, the sorts of the formulas that had a part in it.
  SortSet culprits();

  std::uint64_t candidates() const { return search_.candidates(); }
  std::size_t bytes() const { return search_.bytes(); }

 private:
  Bit switch_for(SortSet sorts);

  const Translation& problem_;
  Sizes sizes_;
  Domains domains_;
  Setting setting_;
  Search search_;
  std::size_t required_ = 0;
  bool is_set_up_ = false;
  // Formulas over the same sorts hold under one assumption.
  std::vector<SortSet> groups_;
  std::vector<Bit> switches_;
};

}  // namespace pride::model
