// The part of higher-order unification that needs no choice: decomposition, and Miller's patterns.
// All terms are in the bank of the result.
#pragma once

#include <vector>

#include "core/unify/substitution.hpp"

namespace pride {

struct TermPair {
  Term left;
  Term right;
};

// A variable applied to distinct bound variables.
bool is_pattern(Term term);

class PatternUnifier {
 public:
  PatternUnifier(TermBank& bank, Substitution& substitution)
      : bank_(bank), substitution_(substitution) {}

  // Solves what it can of the pairs from `first` on, and leaves there those that need a choice.
  // These are fully instantiated, of no function type, and flex on the left. False if there is no
  // unifier.
  bool simplify(std::vector<TermPair>& pairs, std::size_t first);

 private:
  enum class Outcome : std::uint8_t { kSolved, kFailed, kStuck, kPruned };

  bool reduce(Term left, Term right, std::vector<TermPair>& stuck);
  Outcome solve(Term pattern, Term other);
  Outcome inspect(Term pattern, Term term, std::uint32_t depth, bool under_variable);
  template <class Keep>
  void prune(Term flex, const Keep& keep);
  void bind(Term flex, Term value);

  TermBank& bank_;
  Substitution& substitution_;
  bool bound_something_ = false;
};

}  // namespace pride
