// A quick opinion on whether a clause is true of a program.
#pragma once

#include <random>
#include <unordered_map>

#include "core/evaluation/shapes.hpp"

namespace pride::evaluation {

enum class Opinion : std::uint8_t { kFalse, kPlausible, kUntestable };

class Tester {
 public:
  Tester(TermBank& bank, const Program& program);

  // Tries random values and then, with `effort` times a few hundred evaluations, all small ones.
  Opinion test(Literals clause, std::size_t effort = 1);

  // Must follow each roll-back of the bank.
  void forget_terms() { machine_.forget(); }
  std::size_t bytes() const { return machine_.values.bytes() + 32 * opinions_.size(); }

 private:
  Opinion examine(Literals clause, std::size_t effort);

  Machine machine_;
  Shapes shapes_;
  std::mt19937_64 random_;
  std::unordered_map<std::uint64_t, Opinion> opinions_;  // by digest and effort
};

}  // namespace pride::evaluation
