#pragma once

#include <string>
#include <vector>

namespace pride {

// What an embedding has called its type of worlds, the predicates that say what exists at one, and
// all that it has made up.
// Empty for a classical problem.
struct WorldNames {
  std::string world;
  std::vector<std::string> existence;
  std::vector<std::string> generated;
};

}  // namespace pride
