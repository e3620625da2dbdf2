// Well-typed terms from a seed, over a signature so small that they often unify.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "core/term/term_bank.hpp"

namespace pride {

// Each includes those before it.
enum class Fragment : std::uint8_t { kGround, kFirstOrder, kPatterns, kHigherOrder };

class RandomTerms {
 public:
  // Declares symbols of its own.
  explicit RandomTerms(TermBank& bank, std::uint32_t seed = 1);

  // These are closed. The first is of type $i.
  Term term(Fragment fragment, int depth = 3);
  Term term(Type type, Fragment fragment, int depth = 3);
  std::vector<Term> terms(std::size_t count, Fragment fragment, int depth = 3);
  // A value for each variable, by index.
  std::vector<Term> values(Fragment fragment);

  Terms variables() const { return variables_; }
  std::size_t below(std::size_t limit) { return engine_() % limit; }

 private:
  Term pattern();

  TermBank& bank_;
  std::mt19937 engine_;
  std::vector<Term> symbols_;
  std::vector<Term> variables_;
  std::vector<Type> binders_;  // around the term under construction, the innermost last
};

}  // namespace pride
