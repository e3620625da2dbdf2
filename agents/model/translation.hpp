// From the statements of a problem to nodes. A definition of higher order is unfolded, and so needs
// no table, however high its type.
#pragma once

#include <exception>
#include <map>
#include <unordered_map>

#include "agents/model/node.hpp"
#include "core/preprocess/statements.hpp"

namespace pride::model {

// A bit for each sort, by its place in Translation::sorts(). The last bit is for all the rest too.
using SortSet = std::uint64_t;
inline SortSet sort_bit(std::size_t place) {
  return SortSet{1} << std::min<std::size_t>(place, 63);
}

// The problem has polymorphism, numbers or tuples.
struct Unsupported : std::exception {};

class Translation {
 public:
  struct Requirement {
    const Node* formula;
    SortSet sorts;
  };

  Translation(const Statements& statements, TermBank& bank)
      : statements_(statements), bank_(bank), nodes_(bank.types().boolean(), bank.meter()) {}

  // Takes one more statement, and says whether any is left. Throws Unsupported.
  bool advance();

  const Signature& signature() const { return bank_.signature(); }
  const std::vector<Requirement>& requirements() const { return requirements_; }
  const std::vector<Type>& sorts() const { return sorts_; }
  // Those that need a table, in the order of their first use.
  const std::vector<SymbolId>& symbols() const { return symbols_; }
  // These terms are the statements' own.
  const std::map<SymbolId, Term>& definitions() const { return definitions_; }
  bool has_choice() const { return has_choice_; }
  std::size_t bytes() const;

 private:
  void survey_objects();
  SortSet survey(Term term);
  SortSet survey(Type type);
  SortSet survey_symbol(SymbolId id);
  bool is_unfolded(const ConstantDefinition& definition);

  const Node* translate(Term term, std::uint32_t depth);
  const Node* translate_anew(Term term, std::uint32_t depth);
  const Node* translate_logic(Term term, std::uint32_t depth);
  const Node* translate_quantifiers(Term term, std::uint32_t depth);
  const Node* translate_junction(Term term, std::uint32_t depth);
  const Node* translate_application(const Node* head, Terms args, std::uint32_t depth);
  Nodes translate_all(Terms terms, std::uint32_t depth);

  const Statements& statements_;
  TermBank& bank_;
  NodeStore nodes_;
  std::size_t next_ = 0;
  std::vector<Requirement> requirements_;
  std::vector<Type> sorts_;
  std::vector<SymbolId> symbols_;
  std::map<SymbolId, Term> definitions_;
  std::unordered_map<SymbolId, Term> imported_definitions_;
  std::unordered_map<SymbolId, SortSet> sorts_of_symbols_;
  std::unordered_map<Term, SortSet> sorts_of_terms_;
  std::unordered_map<std::uint64_t, const Node*> translated_;  // by term and depth
  std::uint32_t nesting_ = 0;
  bool has_choice_ = false;
};

}  // namespace pride::model
