// Tries each method of the prover on generated problems, and holds its answer against the checker,
// the model that the problem was built around, the other methods, and other provers.
#pragma once

#include <cstdint>
#include <map>
#include <ostream>
#include <string>

namespace pride::hunt {

struct Round {
  std::uint64_t first_seed;
  std::uint64_t problems;
  // Other provers are slow to start, so they see one seed in this many.
  std::uint64_t seeds_per_rival;
};

struct Bag {
  std::uint64_t findings = 0;
  std::map<std::string, std::uint64_t> counts;  // of what happened
};

// Describes each finding in `log`, with all that it takes to repeat it.
Bag hunt(const Round& round, std::ostream& log);

// Prints the counts, and returns an exit status.
int report(const Bag& bag, std::ostream& out);

}  // namespace pride::hunt
