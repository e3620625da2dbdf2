// Names for the lines of a proof: `s1`, `s2` and so on, without those of the input formulas.
#pragma once

#include <string>
#include <string_view>
#include <unordered_set>

#include "core/term/problem.hpp"

namespace pride {

class SpareNames {
 public:
  SpareNames(char letter, const Problem& problem) : letter_(letter) {
    for (const InputFormula& input : problem.formulas) taken_.insert(input.name);
  }

  std::string next() {
    while (true) {
      std::string name = letter_ + std::to_string(++number_);
      if (!taken_.contains(name)) return name;
    }
  }

 private:
  char letter_;
  std::unordered_set<std::string_view> taken_;
  std::size_t number_ = 0;
};

}  // namespace pride
