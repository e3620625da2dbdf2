// From the statements of a problem to nodes. A definition of higher order is unfolded, and so needs
// no table, however high its type.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <unordered_map>

#include "agents/model/node.hpp"
#include "agents/model/specialiser.hpp"
#include "core/preprocess/statements.hpp"

namespace pride::model {

// A bit for each sort, by its place in Translation::sorts(). The last bit is for all the rest too.
using SortSet = std::uint64_t;
inline SortSet sort_bit(std::size_t place) {
  return SortSet{1} << std::min<std::size_t>(place, 63);
}

class Translation {
 public:
  struct Requirement {
    const Node* formula;
    SortSet sorts;
  };

  // The pinned constants are to be unequal, like distinct objects.
  Translation(const Statements& statements, Symbols pinned, TermBank& bank);

  // Takes one more statement, and says whether any is left. Throws as Specialiser does.
  bool advance();
  // From a model of the requirements to one of the statements.
  Model restore(const Model& model) { return specialiser_ ? specialiser_->restore(model) : model; }

  const Signature& signature() const { return bank_.signature(); }
  const std::vector<Requirement>& requirements() const { return requirements_; }
  // Those whose size is sought.
  const std::vector<Type>& sorts() const { return sorts_; }
  const std::set<Type>& tuples() const { return tuples_; }
  // For tuples and stand-ins.
  Domains fixed_domains() const;
  // Those that need a table, in the order of their first use.
  const std::vector<SymbolId>& symbols() const { return symbols_; }
  // Those of them that get an element each.
  const std::set<SymbolId>& objects() const { return objects_; }
  // These terms are the statements' own.
  const std::map<SymbolId, Term>& definitions() const { return definitions_; }
  bool has_choice() const { return has_choice_; }
  std::size_t bytes() const;

 private:
  void survey_rest();
  SortSet survey(Term term);
  SortSet survey(Type type);
  SortSet survey_symbol(SymbolId id);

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
  std::optional<Specialiser> specialiser_;
  std::size_t next_ = 0;
  std::vector<Requirement> requirements_;
  std::vector<Type> sorts_;
  std::set<Type> tuples_;
  std::vector<SymbolId> symbols_;
  std::set<SymbolId> objects_;
  std::map<SymbolId, Term> definitions_;
  std::unordered_map<SymbolId, Term> imported_definitions_;
  std::unordered_map<SymbolId, SortSet> sorts_of_symbols_;
  std::unordered_map<Term, SortSet> sorts_of_terms_;
  std::unordered_map<std::uint64_t, const Node*> translated_;  // by term and depth
  std::uint32_t nesting_ = 0;
  bool has_choice_ = false;
};

}  // namespace pride::model
