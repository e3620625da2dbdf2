#include "core/check/laws.hpp"

#include "core/term/formula.hpp"

namespace pride::check {
namespace {

Term opposite(TermBank& bank, Term formula) {
  if (is_negation(formula)) return formula->arg(0);
  return formula->is_truth_value() ? bank.truth_value(!formula->is_true())
                                   : negation(bank, formula);
}

bool truth_table(SymbolId connective, bool left, bool right) {
  switch (connective) {
    case logic::kAnd: return left && right;
    case logic::kOr: return left || right;
    case logic::kImplies: return !left || right;
    default: return left == right;
  }
}

// If both operands depend on one formula at most, the truth table says what is left of the whole.
Term by_truth_table(TermBank& bank, Term whole) {
  Term free = whole->arg(whole->arg(0)->is_truth_value() ? 1 : 0);
  bool values[2][2];  // by the value of `free`, then by operand
  for (const int side : {0, 1}) {
    Term operand = whole->arg(side);
    if (!operand->is_truth_value() && operand != free && operand != opposite(bank, free))
      return whole;
    for (const bool value : {false, true})
      values[value][side] =
          operand->is_truth_value() ? operand->is_true() : (operand == free) == value;
  }
  const bool if_false = truth_table(whole->index(), values[0][0], values[0][1]);
  const bool if_true = truth_table(whole->index(), values[1][0], values[1][1]);
  if (if_true == if_false) return bank.truth_value(if_true);
  return if_true ? free : opposite(bank, free);
}

Term without_trivia_on_top(TermBank& bank, Term term) {
  if (term->has_head(logic::kIfThenElse) && term->arity >= 3) {
    if (!term->arg(0)->is_truth_value() && term->arg(1) != term->arg(2)) return term;
    Term branch = term->arg(term->arg(0)->is_true() ? 1 : 2);
    return term->arity == 3 ? branch
                            : without_trivia(bank, bank.apply(branch, term->args().subspan(3)));
  }
  if (term->has_symbol_head() && term->index() < logic::kBuiltIn && term->type->is_function() &&
      term->arity > 0 && term->arg(0)->type->is_bool())
    return bank.lambda(term->type->domain(), without_trivia_on_top(bank, bank.open(term)));
  if (is_negation(term)) return opposite(bank, term->arg(0));
  if (is_junction(term) || is_equivalence(term)) return by_truth_table(bank, term);
  if (is_equation(term) && term->arg(0) == term->arg(1)) return bank.truth();
  if (!is_quantified(term)) return term;
  Term body = bank.open(term->arg(0));
  return has_loose_index(body, 0) ? term : bank.shift(body, -1);
}

// `∀x. body` or `∃x. body`, where x is index 0.
Term narrow(TermBank& bank, bool is_universal, Type type, Term body) {
  bank.meter().tick();
  if (!has_loose_index(body, 0)) return bank.shift(body, -1);
  if (is_negation(body)) return negation(bank, narrow(bank, !is_universal, type, body->arg(0)));
  const auto is_in = [&](std::size_t side) { return has_loose_index(body->arg(side), 0); };
  if (!is_junction(body) || (is_in(0) && is_in(1) && is_universal != body->has_head(logic::kAnd)))
    return quantify(bank, is_universal ? logic::kForall : logic::kExists, bank.lambda(type, body));
  Term left = narrow(bank, is_universal != body->has_head(logic::kImplies), type, body->arg(0));
  return connect(bank, body->index(), left, narrow(bank, is_universal, type, body->arg(1)));
}

}  // namespace

Term without_trivia(TermBank& bank, Term term) {
  if (!term->has(kHasLogic)) return term;
  bank.meter().tick();
  return without_trivia_on_top(
      bank, bank.map_args(term, [&](Term arg) { return without_trivia(bank, arg); }));
}

Term with_narrow_scopes(TermBank& bank, Term formula) {
  bank.meter().tick();
  if (!is_compound(formula)) return formula;
  if (!is_quantified(formula))
    return bank.map_args(formula, [&](Term arg) { return with_narrow_scopes(bank, arg); });
  Term predicate = formula->arg(0);
  return narrow(bank, formula->has_head(logic::kForall), predicate->type->domain(),
                with_narrow_scopes(bank, bank.open(predicate)));
}

}  // namespace pride::check
