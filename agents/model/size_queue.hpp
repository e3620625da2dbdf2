// Which sizes to try next. A failure rests on some of the sorts, and so rules out all sizes that
// agree on those. One of them has to grow.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "agents/model/translation.hpp"

namespace pride::model {

// By the place of the sort.
using Sizes = std::vector<std::uint32_t>;

class SizeQueue {
 public:
  SizeQueue(const Sizes& least, Meter& meter) : meter_(meter) { add(least); }

  // Small totals come first. None if nothing is left.
  std::optional<Sizes> next();
  void rule_out(const Sizes& sizes, SortSet culprits);

  std::size_t bytes() const;

 private:
  struct Failure {
    Sizes sizes;
    SortSet culprits;

    bool covers(const Sizes& other) const;
  };

  void add(const Sizes& sizes);
  void grow(const Sizes& sizes, SortSet culprits);

  Meter& meter_;
  std::set<std::pair<std::uint64_t, Sizes>> waiting_;
  std::vector<Failure> failures_;
};

}  // namespace pride::model
