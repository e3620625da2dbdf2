// Formulas are terms of type $o. A quantifier's argument is a predicate, and need not be a lambda.
#pragma once

#include <array>

#include "core/term/term_bank.hpp"

namespace pride {

// The most operands of `&` or `|` that associate to the left. More make a balanced tree, so that
// a long conjunction is not a deep term.
inline constexpr std::size_t kLongestChain = 32;

inline Term negation(TermBank& bank, Term formula) {
  return bank.spine(Head::symbol(logic::kNot), nullptr, formula->type, {&formula, 1});
}

// `λx. ¬ predicate x`
inline Term complement(TermBank& bank, Term predicate) {
  return bank.lambda(predicate->type->domain(), negation(bank, bank.open(predicate)));
}

// For logic::kAnd, kOr and kImplies.
inline Term connect(TermBank& bank, SymbolId connective, Term left, Term right) {
  return bank.spine(Head::symbol(connective), nullptr, left->type, std::array{left, right});
}

inline Term equation(TermBank& bank, Term left, Term right) {
  return bank.spine(Head::symbol(logic::kEquals), bank.types().list({&left->type, 1}),
                    bank.types().boolean(), std::array{left, right});
}

// For logic::kForall, kExists, kChoice and kDescription.
inline Term quantify(TermBank& bank, SymbolId binder, Term predicate) {
  Type domain = predicate->type->domain();
  Type type =
      binder == logic::kForall || binder == logic::kExists ? bank.types().boolean() : domain;
  return bank.spine(Head::symbol(binder), bank.types().list({&domain, 1}), type, {&predicate, 1});
}

inline Term if_then_else(TermBank& bank, Term condition, Term then, Term otherwise) {
  return bank.symbol(logic::kIfThenElse, {&then->type, 1}, std::array{condition, then, otherwise});
}

inline bool is_negation(Term term) { return term->is(logic::kNot, 1); }
inline bool is_equation(Term term) { return term->is(logic::kEquals, 2); }
inline bool is_equivalence(Term term) { return is_equation(term) && term->arg(0)->type->is_bool(); }
inline bool is_quantified(Term term) {
  return term->is(logic::kForall, 1) || term->is(logic::kExists, 1);
}
inline bool is_junction(Term term) {
  return term->is(logic::kAnd, 2) || term->is(logic::kOr, 2) || term->is(logic::kImplies, 2);
}
inline bool takes_formulas(Term term) {
  return is_negation(term) || is_junction(term) || is_equivalence(term);
}
inline bool is_choice(Term term) {
  return term->has_head(logic::kChoice) || term->has_head(logic::kDescription);
}
// A formula with a connective, a quantifier or `=` at the top.
inline bool is_compound(Term term) {
  return term->has_symbol_head() && term->index() >= logic::kNot &&
         term->index() <= logic::kExists && term->type->is_bool();
}

}  // namespace pride
