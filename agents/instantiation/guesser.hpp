// Enumerates terms at random, small ones most often. Every term over the known constants turns up
// in the end.
#pragma once

#include <random>
#include <unordered_map>
#include <vector>

#include "core/term/term_bank.hpp"

namespace pride {

class Guesser {
 public:
  struct Guess {
    Term term;  // null if the attempt failed
    int choices;
  };

  Guesser(TermBank& bank, std::uint64_t seed) : bank_(bank), random_(seed) {}

  // Earlier constants are preferred.
  void learn(Term constant);
  Guess guess(Type type);

 private:
  Term term_of(Type type, int budget);
  Term head_for(Type type, int budget);
  Term formula(int budget);
  Type some_type();
  std::size_t below(std::size_t limit) { return random_() % limit; }

  TermBank& bank_;
  std::mt19937_64 random_;
  std::unordered_map<Type, std::vector<Term>> constants_;  // by their result
  std::vector<Term> parameters_;
  int choices_ = 0;
};

}  // namespace pride
