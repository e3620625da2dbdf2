// Huet's pre-unification, depth first and bounded. Before it imitates and projects symbol by
// symbol, it tries the two unifiers that proofs need most, each in one step: the abstraction of the
// arguments from the other side, and the first-order reading of an application.
#pragma once

#include <vector>

#include "core/base/function_ref.hpp"
#include "core/unify/pattern.hpp"

namespace pride {

struct UnificationLimits {
  int depth = 2;  // choices on the way to a unifier
  int unifiers = 2;
  int attempts = 64;  // choices in all
  bool solve_flex_flex = true;
  // Where functional or Boolean arguments do not unify, succeed and leave them unequal.
  bool abstraction = false;
  // The same where numbers that are arguments do not unify, and one of them is a calculation.
  bool arithmetic_abstraction = false;
  // Where the depth does not suffice, succeed and leave the hard pairs unequal.
  bool postpone = false;
};

// Called while the substitution holds a solution. Returns whether to look for more.
using OnSolution = FunctionRef<bool()>;

class HuetSearch {
 public:
  enum class Result : std::uint8_t { kSolved, kUnsolvable, kGaveUp };

  HuetSearch(TermBank& bank, Substitution& substitution)
      : bank_(bank), substitution_(substitution), patterns_(bank, substitution) {}

  // Leaves the substitution as it found it.
  Result run(std::span<const TermPair> pairs, const UnificationLimits& limits,
             OnSolution on_solution);

  // Extends the substitution as far as is forced. False, and no change, if the pair has no unifier.
  bool solve_what_is_forced(TermPair pair);

 private:
  // Each returns whether to go on.
  bool search(std::size_t first, int depth);
  bool branch(TermPair pair, std::size_t first, int depth);
  bool imitate_and_project(TermPair pair, std::size_t first, int depth);
  bool try_value(Term flex, Term value, std::size_t first, int depth);
  bool report();

  Term abstraction_of(TermPair pair);
  Term prefix_of(TermPair pair);

  TermBank& bank_;
  Substitution& substitution_;
  PatternUnifier patterns_;
  std::vector<TermPair> pairs_;  // a stack, with the pairs of each level above those of the last

  UnificationLimits limits_;
  const OnSolution* on_solution_ = nullptr;
  std::span<const TermPair> problem_;
  std::vector<std::uint64_t> reported_;
  bool gave_up_ = false;
};

}  // namespace pride
