// Makes new strategies from those of a portfolio. Each is a cross of two that suit the problem,
// with a few values from anywhere in the portfolio, and takes its clauses in an order of its own.
#pragma once

#include <random>
#include <vector>

#include "strategies/portfolio.hpp"

namespace pride {

class Repertoire {
 public:
  // The portfolio must outlive it.
  Repertoire(const Portfolio& portfolio, const Features& features);

  bool is_empty() const { return suitable_.empty(); }
  // A saturation or instantiation agent that works alone. With no boldness, it differs from a
  // member only in its shuffle; with 1, about half of its options come from others.
  Member draw(std::mt19937_64& random, double boldness) const;

 private:
  std::vector<const Member*> suitable_;
  std::vector<const Member*> all_;
};

}  // namespace pride
