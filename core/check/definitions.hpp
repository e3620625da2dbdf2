// Symbols that stand for terms: those that a proof introduces, and those that it unfolds.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "core/term/term_bank.hpp"

namespace pride::check {

// A new symbol has one meaning, which does not depend on the symbol itself. So any model of the
// problem extends to all of them at once, in whichever order the proof introduces them. A symbol
// that is never introduced may mean anything.
class NewSymbols {
 public:
  // Whatever is in the signature by now belongs to the problem.
  explicit NewSymbols(TermBank& bank);

  // `call` is the symbol, applied to variables. These throw Rejection.
  void introduce(Term call, Term meaning);
  void introduce(Type type);
  // A new distinct object would claim that its type has room for it.
  void refuse_new_objects();

 private:
  bool depends_on(Term term, SymbolId symbol) const;

  TermBank& bank_;
  SymbolId first_symbol_;
  SymbolId first_uninspected_;
  ConstructorId first_type_;
  std::unordered_map<SymbolId, Term> meanings_;
  std::unordered_set<Type> types_;
};

class Unfolder {
 public:
  explicit Unfolder(TermBank& bank) : bank_(bank) {}

  // Takes a true formula `∀x̄. c x̄ = t`, either way round. These throw Rejection.
  void add(Term definition);
  Term unfold(Term term);

 private:
  TermBank& bank_;
  std::unordered_map<SymbolId, Term> values_;
  std::unordered_map<Term, Term> unfolded_;  // null while it is under way
  std::size_t depth_ = 0;
};

}  // namespace pride::check
