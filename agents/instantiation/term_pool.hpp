// The values that a variable takes when no pattern binds it: the terms of the branch, the functions
// that have occurred anywhere, and guesses.
#pragma once

#include <random>
#include <unordered_map>
#include <vector>

#include "agents/instantiation/congruence.hpp"
#include "agents/instantiation/guesser.hpp"
#include "agents/instantiation/schema.hpp"
#include "core/arithmetic/algebra.hpp"

namespace pride {

class TermPool {
 public:
  TermPool(Workshop& workshop, Algebra& algebra, const Congruence& branch, std::uint64_t seed)
      : workshop_(workshop), algebra_(algebra), branch_(branch), guesser_(workshop.bank, seed) {}

  // Takes in the closed, ground subterms.
  void note(Term whole, Generation generation);
  Generation generation_of(Term term) const { return is_noted(term) ? generations_[term->id] : 0; }

  // Each function type that is asked for gains this many guesses.
  void start_round(int guesses);
  // The best come first, and there is at least one. Lasts for the round.
  Terms values_of(Type type);

  // Those with a connective or quantifier at the top.
  const std::vector<Term>& goal_formulas() const { return goal_formulas_; }

  std::size_t bytes() const;

 private:
  static constexpr Generation kUnseen = std::numeric_limits<Generation>::max();

  struct Sort {
    std::vector<Term> known;  // of a base type, only the input's
    std::vector<Term> values;
    std::size_t round = 0;
    int small_numbers = 0;
  };

  bool is_noted(Term term) const {
    return term->id < generations_.size() && generations_[term->id] != kUnseen;
  }
  bool is_new(Term term, Generation generation);
  void gather_branch();
  void guess(Type type);
  void guess_number(Type type);
  void sort(std::vector<Term>& terms) const;

  Workshop& workshop_;
  Algebra& algebra_;
  const Congruence& branch_;
  Guesser guesser_;
  std::vector<Generation> generations_;
  std::unordered_map<Type, Sort> sorts_;
  std::vector<Term> goal_formulas_;
  std::size_t round_ = 0;
  std::size_t gathered_round_ = 0;
  int guesses_ = 0;
};

}  // namespace pride
