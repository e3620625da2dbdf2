// Types and terms in the notation of a textbook, for people and not for programs.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "core/term/clause.hpp"

namespace pride {

// What the variables of one formula would like to be called. Any may be missing or empty.
struct VariableNames {
  std::unordered_map<std::uint32_t, std::string> types;
  std::unordered_map<std::uint32_t, std::string> free;
  // By the function that a quantifier, a choice or a lambda is made of.
  std::unordered_map<Term, std::string> bound;
};

// Empty if there is none.
template <class Key>
std::string name_in(const std::unordered_map<Key, std::string>& names, Key key) {
  const auto entry = names.find(key);
  return entry == names.end() ? "" : entry->second;
}

// Names to show in place of those in the signature.
struct Aliases {
  std::unordered_map<SymbolId, std::string> symbols;
  std::unordered_map<ConstructorId, std::string> types;
};

// No two variables in scope get the same name, and a free variable keeps its name for as long as
// the printer lives. Type arguments are left out. The terms must be of this bank.
class MathPrinter {
 public:
  enum class BinderTypes : std::uint8_t { kHidden, kShown };

  MathPrinter(TermBank& bank, const Aliases& aliases, const VariableNames& names,
              BinderTypes binder_types = BinderTypes::kHidden)
      : bank_(bank), aliases_(aliases), names_(names), binder_types_(binder_types) {}

  std::string type(Type type) const;
  std::string term(Term term);
  // As an implication from its negative literals, with its free variables quantified.
  std::string clause(Literals literals);

 private:
  // How tightly an operator binds. The body of a binder reaches as far to the right as it can.
  enum Level : std::uint8_t {
    kBinder,
    kEquivalence,
    kImplication,
    kJunction,
    kNegation,
    kRelation,
    kSum,
    kProduct,
    kSign,
    kAtom
  };
  struct Infix {
    std::string_view symbol;
    const char* sign;
    Level level;
  };
  struct Variable {
    std::string name;
    Type type;
  };

  const Infix* infix_of(Term term) const;
  Level level_of(Term term) const;
  // `is_last` says that nothing follows before a closing bracket.
  void print(Term term, Level least, bool is_last);
  void print_bare(Term term, bool is_last);
  void print_infix(Term term, const Infix& infix, bool is_last);
  void print_binder(Term term);
  void print_variables(const char* binder, std::span<const Variable> variables);
  void print_application(Term term);
  void print_list(const char* open, Terms items, const char* close);
  const std::string& name_of_free(Term variable);
  std::string take_name(const std::string& wish, Type type);
  const Symbol* built_in_head(Term term) const;
  bool prints_as_lambda(Term term) const;

  TermBank& bank_;
  const Aliases& aliases_;
  const VariableNames& names_;
  BinderTypes binder_types_;
  std::string text_;
  std::unordered_map<std::uint32_t, std::string> free_;
  std::vector<Variable> bound_;  // outermost first
  std::unordered_set<std::string> in_scope_;
};

// The digits of a number, lowered.
std::string subscript(std::size_t number);

}  // namespace pride
