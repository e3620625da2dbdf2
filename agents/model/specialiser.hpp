// Turns the search for a uniform model into that for a plain one. At the types that the problem
// names, each instance of a polymorphic symbol becomes a symbol of its own. At all others, the
// symbol follows its template. All types of one constructor become one sort.
#pragma once

#include <map>
#include <unordered_map>
#include <vector>

#include "agents/model/template.hpp"
#include "core/check/type_cases.hpp"
#include "core/preprocess/statements.hpp"

namespace pride::model {

// Throws Unsupported and Overrun, and Rejection for a formula that no finite cases decide.
class Specialiser {
 public:
  // Whether there is a type variable, a type with arguments, or a tuple.
  static bool is_needed(const Statements& statements, const Signature& signature);

  Specialiser(const Statements& statements, TermBank& bank);

  // Monomorphic formulas, with all definitions unfolded that need no table.
  std::vector<Term> cases_of(Term formula);
  const check::TypeCases& cases() const { return cases_; }
  // Those that need a table, so far.
  const std::vector<SymbolId>& symbols() const { return symbols_; }
  const std::vector<Type>& witness_types() const { return witness_types_; }

  Model restore(const Model& plain);

 private:
  void list_types();
  void note_witness_types(Type type);
  Term unfold(Term term);
  Term definition_at_head_of(Term term);
  Term erase(Term term);
  Type erase(Type type);
  SymbolId plain_symbol(Term term);
  SymbolId declare_plain(Term symbol);

  const Statements& statements_;
  TermBank& bank_;
  check::TypeCases cases_;
  std::vector<Type> witness_types_;
  std::map<SymbolId, Term> definitions_;
  std::map<SymbolId, Template> templates_;
  // To their plain symbols. The former has monomorphic symbols and the templates' unknowns.
  std::map<SymbolId, SymbolId> plain_symbols_;
  std::map<Instance, SymbolId> plain_instances_;
  std::vector<SymbolId> symbols_;
  std::unordered_map<Term, Term> unfolded_;
  std::unordered_map<Term, Term> erased_;
  std::uint32_t nesting_ = 0;
};

}  // namespace pride::model
