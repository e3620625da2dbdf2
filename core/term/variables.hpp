// The free variables of terms: finding, replacing and binding them.
#pragma once

#include <vector>

#include "core/term/clause.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

// Term and type variables in the order of their first occurrence.
class FreeVariables {
 public:
  FreeVariables(TermBank& bank, Term term) : bank_(bank) { add(term); }
  FreeVariables(TermBank& bank, Literals literals);

  const std::vector<Term>& terms() const { return terms_; }
  const std::vector<Type>& types() const { return types_; }

  // Renames the variables of `term`, which must be among these, to 0, 1, … in that order.
  Term renumber(Term term) const;
  Type renumber(Type type) const;

 private:
  void add(Term term);
  void add(Type type);
  std::vector<Type> renumbered_types() const;

  TermBank& bank_;
  std::vector<Term> terms_;
  std::vector<Type> types_;
  std::vector<bool> seen_;
};

bool has_variable(Term term, std::uint32_t index);
std::uint16_t type_variable_limit(Term term);

// Replaces all at once the variables that have a value, which is found by index and not null. A
// term variable without one keeps its index. Values are shifted as they pass under binders.
Term substitute(TermBank& bank, Term term, Terms values, Types type_values = {});

// The `values` that replace only the head of `flex`.
std::vector<Term> assignment(Term flex, Term value);

// `λx₁…xₙ. term`, with each occurrence of `parts[i]` replaced by `xᵢ`.
Term abstract(TermBank& bank, Term term, Terms parts);

// Binds all free term variables of a formula universally.
Term universal_closure(TermBank& bank, Term formula);

}  // namespace pride
