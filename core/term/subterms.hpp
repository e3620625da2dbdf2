// Walks over the subterms of terms and clauses.
#pragma once

#include "core/term/clause.hpp"

namespace pride {

// Calls `visit` on `term`, and on the arguments of each subterm for which it returns true.
template <class Visit>
void walk(Term term, const Visit& visit) {
  if (!visit(term)) return;
  for (Term arg : term->args()) walk(arg, visit);
}

template <class Visit>
void walk(Literals literals, const Visit& visit) {
  for (const Literal& literal : literals) {
    walk(literal.left, visit);
    if (!literal.is_atom()) walk(literal.right, visit);
  }
}

// Replaces each occurrence of the closed term `old`, also where it is applied to arguments.
Term replace(TermBank& bank, Term term, Term old, Term replacement);

}  // namespace pride
