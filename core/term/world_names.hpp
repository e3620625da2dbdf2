#pragma once

#include <string>
#include <vector>

namespace pride {

// What an embedding has called its type of worlds, and the predicates that say what exists at one.
// Empty for a classical problem.
struct WorldNames {
  std::string world;
  std::vector<std::string> existence;
};

}  // namespace pride
