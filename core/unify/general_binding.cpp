#include "core/unify/general_binding.hpp"

namespace pride {

GeneralBinding::GeneralBinding(TermBank& bank, Type type) : bank_(bank), binders_(type->domains()) {
  bank.meter().tick(8);
  parameters_.reserve(binders_.size());
  for (std::size_t i = 0; i < binders_.size(); ++i) {
    parameters_.push_back(bank.bound(binders_.size() - 1 - i, binders_[i]));
  }
}

Term GeneralBinding::hole(Type type, FreshVariable fresh) const {
  return bank_.apply(fresh(bank_.types().arrow(binders_, type)), parameters_);
}

Term GeneralBinding::starting_with(Term head, FreshVariable fresh) const {
  TermBuffer holes(head->type->arity);
  for (std::size_t i = 0; i < head->type->arity; ++i)
    holes[i] = hole(head->type->after(i)->domain(), fresh);
  return close(bank_.apply(head, holes.terms()));
}

}  // namespace pride
