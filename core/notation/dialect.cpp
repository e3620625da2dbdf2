#include "core/notation/dialect.hpp"

#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"

namespace pride {

Dialect least_dialect(Type type) {
  if (type->is(constructor::kIndividual)) return Dialect::kFof;
  if (type->is_function()) return Dialect::kThf;
  Dialect least = Dialect::kTff;
  for (Type arg : type->args) least = std::max(least, least_dialect(arg));
  return least;
}

Dialect least_dialect(TermBank& bank, Term term) {
  if (term->type->is_function()) return Dialect::kThf;
  if (is_quantified(term))
    return std::max(least_dialect(term->type_args()[0]),
                    least_dialect(bank, bank.open(term->arg(0))));
  if (is_wide_distinct(bank.signature(), term)) {
    Dialect least = least_dialect(term->arg(0)->type);
    for (Term operand : operands_of_distinct(bank.signature(), term))
      least = std::max(least, least_dialect(bank, operand));
    return least;
  }
  // For an applied variable, this is a function type.
  if (!term->has_symbol_head()) return least_dialect(term->annotation);

  Dialect least = term->type->is_bool() ? Dialect::kFof : least_dialect(term->type);
  if (term->annotation != nullptr && !is_equation(term))
    least = std::max(least, least_dialect(term->annotation));
  for (Term arg : term->args()) {
    if (arg->type->is_bool() && !takes_formulas(term)) least = std::max(least, Dialect::kTff);
    least = std::max(least, least_dialect(bank, arg));
  }
  return least;
}

Dialect least_dialect(TermBank& bank, const Clause& clause) {
  Dialect least = Dialect::kCnf;
  for (const Literal& literal : clause.literals) {
    Term atom = formula_of(bank, Literal{literal.left, literal.right, true});
    const Dialect needed = least_dialect(bank, atom);
    const bool is_plain = !is_compound(atom) || (is_equation(atom) && !is_equivalence(atom));
    if (needed > Dialect::kFof || !is_plain) least = std::max(least, needed);
  }
  return least;
}

}  // namespace pride
