// The shape of a polymorphic symbol's meaning at types of which nothing is known. Unknown tables
// see the arguments whose type has a fixed size, and which of the others are equal. They give the
// result, or pick it from the arguments of its type and the first value of that type.
#pragma once

#include <vector>

#include "core/base/function_ref.hpp"
#include "core/output/element_terms.hpp"

namespace pride::model {

class Template {
 public:
  // Declares the unknown tables, as symbols with the same type parameters.
  Template(TermBank& bank, SymbolId symbol);

  const std::vector<SymbolId>& unknowns() const { return unknowns_; }
  // Closed terms over the symbol's type variables.
  Term with_unknowns() const;
  Term with_tables(const std::vector<const Table*>& tables, const ElementTerms& elements) const;

 private:
  // Tests the keys from `first` on. `cells` has the values of those before.
  Term decision(std::size_t first, Cells& cells, const ElementTerms& elements,
                FunctionRef<Term(const Cells&)> leaf) const;
  Term branch(Term key, Term value, Term then, Term otherwise) const;

  TermBank& bank_;
  Type type_;
  std::vector<Type> type_variables_;
  // These are over the bound parameters.
  std::vector<Term> keys_;
  std::vector<Term> candidates_;  // none if the result's type has a fixed size
  // One for the result, or else one for each candidate but the last.
  std::vector<SymbolId> unknowns_;
};

}  // namespace pride::model
