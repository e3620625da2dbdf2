#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace pride {

// What an embedding has called the parts of a structure. Empty for a classical problem.
struct WorldNames {
  // What the worlds stand for.
  enum class Sense : std::uint8_t {
    kPossibilities,
    kStages,       // of knowledge: an atom counts only if it holds at all that are accessible
    kNothing,      // the current world is all there is
    kTruthValues,  // what holds at the current one is true, and what fails at `other` is false
  };

  std::string world;                   // the type
  std::vector<std::string> existence;  // the predicates that say what exists at a world
  std::vector<std::string> generated;  // all that the embedding has made up
  std::string current = {};
  Sense sense = Sense::kPossibilities;
  std::string other = {};
  std::string selection = {};                        // of a conditional logic
  std::map<std::string, std::string> nominals = {};  // by the constant for their world
};

}  // namespace pride
