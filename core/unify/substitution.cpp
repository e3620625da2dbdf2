#include "core/unify/substitution.hpp"

namespace pride {

Term Substitution::apply_to_head(Term flex, VariableBank bank) {
  const Banked<Term> known = value(flex->index(), bank);
  if (known.node != nullptr && known.bank == VariableBank::kResult)
    return apply(known.node, known.bank);
  if (bank == VariableBank::kResult)
    return bank_.variable(flex->index(), types_.apply(flex->annotation, bank));
  Term image = known.node == nullptr ? fresh_variable(types_.apply(flex->annotation, bank))
                                     : apply(known.node, known.bank);
  // The next occurrence finds the work done.
  terms_.bind(flex->index(), bank, {image, VariableBank::kResult});
  return image;
}

Term Substitution::apply_open(Term term, VariableBank bank) {
  if (term->is_variable()) return apply_to_head(term, bank);
  Term head = term->is_flex() ? apply_to_head(term, bank) : nullptr;
  TermBuffer args(term->arity);
  for (std::size_t i = 0; i < term->arity; ++i) args[i] = apply(term->arg(i), bank);
  if (head != nullptr) return bank_.apply(head, args.terms());
  Type annotation = types_.apply(term->annotation, bank);
  if (term->is_lambda()) return bank_.lambda(annotation, args[0]);
  return bank_.spine(term->head, annotation, types_.apply(term->type, bank), args.terms());
}

}  // namespace pride
