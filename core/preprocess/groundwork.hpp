// What is made of a problem before any agent starts. For a loaded theory it is made once, and each
// goal only adds to it.
#pragma once

#include <array>
#include <atomic>

#include "core/preprocess/pattern_index.hpp"
#include "core/preprocess/relevance_index.hpp"
#include "core/preprocess/statements.hpp"

namespace pride {

class Groundwork {
 public:
  explicit Groundwork(Signature& signature, const std::atomic<bool>* stop = nullptr)
      : inventor(signature), workshop(signature, inventor, kPreprocessing, stop) {}

  // Any thread may ask. Nobody is charged for it, so a search goes the same way on a loaded theory.
  const RelevanceGraph& relevance(Unfolding mode, const std::atomic<bool>* stop) {
    const std::size_t within_reach =
        mode == Unfolding::kAll ? statements.definitions() : statements.declared_definitions();
    if (within_reach == 0) mode = Unfolding::kNone;
    Meter meter(stop);
    return indexes_[static_cast<std::size_t>(mode)].graph(statements, mode, meter);
  }

  // The same, but for one thread at a time.
  const PatternIndex& patterns(const std::atomic<bool>* stop) {
    Meter meter(stop);
    patterns_.extend(statements, meter);
    return patterns_;
  }

  Inventor inventor;
  Workshop workshop;  // formulas that are typed in its bank need no copy
  Statements statements;

 private:
  std::array<RelevanceIndex, static_cast<std::size_t>(Unfolding::kAll) + 1> indexes_;
  PatternIndex patterns_;
};

}  // namespace pride
