// Puts a model's definitions into terms, and makes sure that it interprets all the rest.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "core/proof/model.hpp"

namespace pride::check {

// For the symbol at the head of the term, at its type arguments. Null if there is none.
const Table* table_of(const Model& model, Term term);

class ModelUnfolding {
 public:
  ModelUnfolding(const Model& model, TermBank& bank) : model_(model), bank_(bank) {}

  // Leaves built-in symbols, numbers, and symbols with a table. A type variable is taken for a
  // type at which no symbol has one. Throws Rejection.
  Term of(Term term);

 private:
  bool stays(Term term) const;
  Term definition_at_head_of(Term term);

  const Model& model_;
  TermBank& bank_;
  std::unordered_map<Term, Term> unfolded_;
  std::unordered_set<SymbolId> being_unfolded_;
};

}  // namespace pride::check
