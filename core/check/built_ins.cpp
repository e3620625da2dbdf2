#include "core/check/built_ins.hpp"

#include <algorithm>
#include <unordered_set>

#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride::check {
namespace {

bool is_tuple(const Signature& signature, Term term) {
  return term->has_symbol_head() && !term->type->is_function() &&
         names_tuple(signature.symbol(term->index()).name);
}

bool is_injectivity(TermBank& bank, Term formula) {
  if (!formula->is(logic::kImplies, 2) || !is_equation(formula->arg(0))) return false;
  Term left = formula->arg(0)->arg(0);
  Term right = formula->arg(0)->arg(1);
  if (!is_tuple(bank.signature(), left) || !is_tuple(bank.signature(), right)) return false;
  std::unordered_set<Term> agreements;
  for (std::size_t i = 0; i < left->arity; ++i)
    agreements.insert(equation(bank, left->arg(i), right->arg(i)));
  bool follows = true;
  walk(formula->arg(1), [&](Term part) {
    follows &= part->is(logic::kAnd, 2) || agreements.contains(part);
    return part->is(logic::kAnd, 2);
  });
  return follows;
}

bool is_exhaustion(TermBank& bank, Term formula) {
  std::uint32_t parts = 0;
  for (; formula->is(logic::kExists, 1); ++parts) formula = bank.open(formula->arg(0));
  if (!is_equation(formula)) return false;
  Term whole = formula->arg(0);
  if (!is_tuple(bank.signature(), whole) || whole->arity != parts) return false;
  for (std::uint32_t index = 0; index < parts; ++index) {
    Term part = whole->arg(parts - 1 - index);
    if (part != bank.bound(index, part->type) || has_loose_index(formula->arg(1), index))
      return false;
  }
  return true;
}

}  // namespace

bool is_tuple_law(TermBank& bank, Term formula) {
  while (formula->is(logic::kForall, 1)) formula = bank.open(formula->arg(0));
  return is_injectivity(bank, formula) || is_exhaustion(bank, formula);
}

bool follows_from_distinct(const Signature& signature, Term premise, Term conclusion) {
  if (!is_wide_distinct(signature, premise)) return false;
  std::vector<Term> claimed;
  if (is_wide_distinct(signature, conclusion)) {
    claimed = operands_of_distinct(signature, conclusion);
  } else if (is_negation(conclusion) && is_equation(conclusion->arg(0))) {
    claimed = {conclusion->arg(0)->arg(0), conclusion->arg(0)->arg(1)};
  }
  std::unordered_set<Term> missing(claimed.begin(), claimed.end());
  if (claimed.empty() || missing.size() < claimed.size()) return false;
  for (Term operand : operands_of_distinct(signature, premise)) missing.erase(operand);
  return missing.empty();
}

Term numbering_in(TermBank& bank, Term premise, Term conclusion) {
  const Signature& signature = bank.signature();
  if (!is_wide_distinct(signature, premise) || !is_equation(conclusion)) return nullptr;
  Term call = conclusion->arg(0);
  Term number = conclusion->arg(1);
  if (!call->has_symbol_head() || call->arity != 1 || call->annotation != nullptr ||
      !number->has_symbol_head() || !number->type->is(constructor::kInteger) ||
      signature.symbol(number->index()).origin != Origin::kValue)
    return nullptr;
  const std::vector<Term> operands = operands_of_distinct(signature, premise);
  const auto found = std::ranges::find(operands, call->arg(0));
  const bool is_right = found != operands.end() && signature.symbol(number->index()).name ==
                                                       std::to_string(found - operands.begin());
  return is_right ? bank.prefix(call, 0) : nullptr;
}

}  // namespace pride::check
