// Rewrites with the definitions of a theory of terms. What those leave open stays as it is, so the
// result is equal to the term in every model of them.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "core/check/term_theory.hpp"

namespace pride::check {

// A truth value, a number or a distinct object.
bool is_literal_value(const Signature& signature, Term term);

class TermEvaluator {
 public:
  enum class Unfolding : std::uint8_t { kNothing, kSelectors, kEverything };

  TermEvaluator(const TermTheory& theory, TermBank& bank, Unfolding unfolding)
      : theory_(theory), bank_(bank), unfolding_(unfolding) {}

  // Before the first evaluation.
  void set_value(SymbolId parameter, Term value) { parameters_[parameter] = value; }
  void add_element(Term element) { elements_.insert(element); }

  // Throws Overrun if the recursion goes too deep.
  Term evaluate(Term term);
  // A part of the equation, for the values that make its left side the call. Null if none do.
  Term instance_at(const DefiningEquation& equation, Term part, Term call);

 private:
  Term evaluate_anew(Term term);
  Term evaluate_junction(Term junction);
  Term compare(Term left, Term right);
  Term calculate(Term term);
  bool is_constant_value(Term term) const;

  const TermTheory& theory_;
  TermBank& bank_;
  Unfolding unfolding_;
  std::unordered_map<SymbolId, Term> parameters_;
  std::unordered_set<Term> elements_;
  std::unordered_map<Term, Term> results_;
  std::size_t depth_ = 0;
};

}  // namespace pride::check
