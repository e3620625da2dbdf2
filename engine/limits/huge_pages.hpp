// Asks for huge pages on behalf of malloc, which does not. Searches chase pointers through hundreds
// of megabytes, and are about a seventh faster on them.
#pragma once

#include <cstddef>

#include "blackboard/scheduler.hpp"

namespace pride {

class HugePages {
 public:
  // Memory then comes and goes in coarse steps, so they are only for a run with much to spare.
  // Construct before any thread starts.
  explicit HugePages(const Limits& limits);

  bool are_in_use() const { return are_in_use_; }
  // Covers the heaps that have come since the last call, or gives up for good near the limit.
  void renew(std::size_t resident_bytes);

 private:
  std::size_t most_bytes_;
  bool are_in_use_;
};

}  // namespace pride
