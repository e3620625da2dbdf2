// The most general term of a type that starts with a given head: `λx̄. k (H₁ x̄) … (Hₘ x̄)`.
#pragma once

#include <vector>

#include "core/base/function_ref.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

class GeneralBinding {
 public:
  using FreshVariable = FunctionRef<Term(Type)>;

  GeneralBinding(TermBank& bank, Type type);

  // The x̄, as they are seen below all of their binders.
  Terms parameters() const { return parameters_; }
  // `H x̄` for a new `H`.
  Term hole(Type type, FreshVariable fresh) const;
  Term close(Term body) const { return bank_.lambda(binders_, body); }
  // An imitation if `head` is a symbol, and a projection if it is a parameter.
  Term starting_with(Term head, FreshVariable fresh) const;

 private:
  TermBank& bank_;
  std::vector<Type> binders_;
  std::vector<Term> parameters_;
};

}  // namespace pride
