// A short run of the prover within this process, under random strategies.
#pragma once

#include <cstdint>
#include <string>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride::hunt {

enum class Method : std::uint8_t { kSaturation, kInstantiation, kModel, kInduction };

struct Attempt {
  std::string portfolio;   // in JSON
  std::string proof;       // empty if there is none
  std::string model = {};  // the same
  bool found_satisfiable = false;
  std::string coq = {};  // the proof for Coq, or why there is none
};

// `pride --cores 1 --portfolio` with the same problem and portfolio repeats the run.
Attempt attempt(const std::string& problem, std::uint64_t seed,
                Method method = Method::kSaturation);
Attempt attempt(const SyntaxTree& problem, std::uint64_t seed, Method method, Work limit);

}  // namespace pride::hunt
