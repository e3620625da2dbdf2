#include "core/term/subterms.hpp"

namespace pride {

Term replace(TermBank& bank, Term term, Term old, Term replacement) {
  if (term == old) return replacement;
  if (term->size <= old->size) return term;
  bank.meter().tick();
  const bool starts_with_old = term->head == old->head && term->arity > old->arity &&
                               old->type->is_function() && bank.prefix(term, old->arity) == old;
  term = bank.map_args(term, [&](Term arg) { return replace(bank, arg, old, replacement); });
  return starts_with_old ? bank.apply(replacement, term->args().subspan(old->arity)) : term;
}

}  // namespace pride
