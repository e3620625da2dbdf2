// The steps of a proof that a person needs. One that only reshapes a formula, or says what holds by
// logic alone, is left out, and whatever cited it cites its sources.
#pragma once

#include <vector>

#include "core/output/derivation.hpp"

namespace pride {

struct OutlineItem {
  struct Source {
    std::size_t item;
    // The instance, if the cited line has this source alone, and so its variables.
    const Citation* instance;
  };

  // The lines that it stands for, in order. The first gives its rule and the last its formula.
  std::vector<std::size_t> lines;
  std::vector<Source> sources;
};

// Sources come first, and the last line has an item.
std::vector<OutlineItem> outline_of(const std::vector<ProofLine>& lines);

}  // namespace pride
