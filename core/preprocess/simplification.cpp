#include "core/preprocess/simplification.hpp"

#include "core/term/formula.hpp"

namespace pride {
namespace {

Term negated(TermBank& bank, Term formula) {
  if (formula->is_truth_value()) return bank.truth_value(formula->is_false());
  return is_negation(formula) ? formula->arg(0) : negation(bank, formula);
}

bool are_opposite(Term left, Term right) {
  return (is_negation(left) && left->arg(0) == right) ||
         (is_negation(right) && right->arg(0) == left);
}

// `absorbing` is $false for a conjunction and $true for a disjunction.
Term simplify_lattice(Term term, Term absorbing) {
  Term left = term->arg(0);
  Term right = term->arg(1);
  if (left == absorbing || right == absorbing || are_opposite(left, right)) return absorbing;
  if (left->is_truth_value() || left == right) return right;
  return right->is_truth_value() ? left : term;
}

Term simplify_implication(TermBank& bank, Term term) {
  Term condition = term->arg(0);
  Term consequence = term->arg(1);
  if (condition->is_false() || consequence->is_true() || condition == consequence)
    return bank.truth();
  if (condition->is_true()) return consequence;
  return consequence->is_false() ? negated(bank, condition) : term;
}

Term simplify_equation(TermBank& bank, Term term) {
  Term left = term->arg(0);
  Term right = term->arg(1);
  if (left == right) return bank.truth();
  if (are_opposite(left, right)) return bank.falsity();
  if (left->is_truth_value()) std::swap(left, right);
  if (right->is_truth_value()) return right->is_true() ? left : negated(bank, left);
  return term;
}

Term simplify_quantifier(TermBank& bank, Term term) {
  Term predicate = term->arg(0);
  if (!predicate->is_lambda()) return term;
  Term body = predicate->body();
  // Only below other binders does it take a search to find the variable.
  if (body->loose > 1) bank.meter().tick(body->size / 4);
  return has_loose_index(body, 0) ? term : bank.shift(body, -1);
}

Term simplify_conditional(TermBank& bank, Term term) {
  Term condition = term->arg(0);
  if (!condition->is_truth_value() && term->arg(1) != term->arg(2)) return term;
  Term branch = term->arg(condition->is_false() ? 2 : 1);
  return term->arity == 3 ? branch : simplify(bank, bank.apply(branch, term->args().subspan(3)));
}

// The arguments are already simple.
Term simplify_top(TermBank& bank, Term term) {
  if (!term->has_symbol_head() || term->index() >= logic::kBuiltIn || term->arity == 0) return term;
  if (term->has_head(logic::kIfThenElse) && term->arity >= 3)
    return simplify_conditional(bank, term);
  if (term->type->is_function()) {
    // Eta has hidden the last operand.
    if (!term->arg(0)->is_truth_value()) return term;
    return bank.lambda(term->type->domain(), simplify_top(bank, bank.open(term)));
  }
  switch (term->index()) {
    case logic::kNot: return negated(bank, term->arg(0));
    case logic::kAnd: return simplify_lattice(term, bank.falsity());
    case logic::kOr: return simplify_lattice(term, bank.truth());
    case logic::kImplies: return simplify_implication(bank, term);
    case logic::kEquals: return simplify_equation(bank, term);
    case logic::kForall:
    case logic::kExists: return simplify_quantifier(bank, term);
    default: return term;
  }
}

}  // namespace

Term simplify(TermBank& bank, Term term) {
  if (!term->has(kHasLogic)) return term;
  bank.meter().tick(2);
  return simplify_top(bank, bank.map_args(term, [&](Term arg) { return simplify(bank, arg); }));
}

bool simplify_logic(TermBank& bank, Draft& draft) {
  bool changed = false;
  for (Literal& literal : draft.literals) {
    if (!literal.has(kHasLogic)) continue;
    const Literal simple = literal_of(bank, simplify(bank, literal.left),
                                      simplify(bank, literal.right), literal.positive);
    changed |= simple != literal;
    literal = simple;
  }
  if (changed) draft.conclude(Rule::kSimplify);
  return changed;
}

}  // namespace pride
