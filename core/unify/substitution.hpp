// A triangular substitution of closed terms and of types. Applying it composes, renames and
// normalises in one pass.
#pragma once

#include "core/term/clause.hpp"
#include "core/unify/type_substitution.hpp"

namespace pride {

class Substitution {
 public:
  explicit Substitution(TermBank& bank) : bank_(bank), types_(bank.types(), bank.meter()) {}

  void clear() { undo({}); }

  // Follows bindings until the term is no bound variable.
  Banked<Term> resolve(Banked<Term> term) const {
    while (term.node->is_variable()) {
      const Banked<Term> next = value(term.node->index(), term.bank);
      if (next.node == nullptr) break;
      term = next;
    }
    return term;
  }
  Banked<Term> value(std::uint32_t index, VariableBank bank) const {
    return terms_.value(index, bank);
  }

  void bind(std::uint32_t index, VariableBank bank, Banked<Term> value) {
    if (bank == VariableBank::kResult) bound_results_ |= 1U << (index % 32);
    terms_.bind(index, bank, value);
  }

  Term fresh_variable(Type type) { return bank_.variable(terms_.fresh_index(), type); }

  Term apply(Term term, VariableBank bank) {
    return is_fixed(term, bank) ? term : apply_open(term, bank);
  }
  Literal apply(const Literal& literal, VariableBank bank) {
    Term left = apply(literal.left, bank);
    return {left, apply(literal.right, bank), literal.positive};
  }

  TypeSubstitution& types() { return types_; }

  struct Mark {
    Bindings<Term>::Mark terms;
    Bindings<Type>::Mark types;
    std::uint32_t bound_results;
  };
  Mark mark() { return {terms_.mark(), types_.bindings().mark(), bound_results_}; }
  void undo(const Mark& mark) {
    terms_.undo(mark.terms);
    types_.bindings().undo(mark.types);
    bound_results_ = mark.bound_results;
  }

 private:
  bool is_fixed(Term term, VariableBank bank) const {
    return term->is_ground() || (bank == VariableBank::kResult && !term->has(kHasTypeVariable) &&
                                 (term->variable_mask & bound_results_) == 0);
  }
  Term apply_open(Term term, VariableBank bank);
  Term apply_to_head(Term flex, VariableBank bank);

  TermBank& bank_;
  Bindings<Term> terms_;
  TypeSubstitution types_;
  std::uint32_t bound_results_ = 0;  // as TermNode::variable_mask
};

}  // namespace pride
