#include "core/proof/step.hpp"

#include <unordered_set>
#include <utility>

namespace pride {

std::vector<const Step*> derivation_of(const Step* last) {
  std::vector<const Step*> order;
  std::unordered_set<const Step*> seen{last};
  std::vector<std::pair<const Step*, std::size_t>> path{{last, 0}};
  while (!path.empty()) {
    auto& [step, next_premise] = path.back();
    if (next_premise == step->premises.size()) {
      order.push_back(step);
      path.pop_back();
    } else if (const Step* premise = step->premises[next_premise++].step;
               seen.insert(premise).second) {
      path.emplace_back(premise, 0);
    }
  }
  return order;
}

}  // namespace pride
