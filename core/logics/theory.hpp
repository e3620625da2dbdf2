// The classical theory that an embedding puts in front of a problem: its names, its types, and its
// definitions and axioms, which are written as THF text.
#pragma once

#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "core/specification/specification.hpp"
#include "core/typing/type_checker.hpp"

namespace pride {

// Formulas count as predicates.
inline bool is_predicate(Type type) { return type->result()->is_bool(); }

// A type of individuals that is not built from others, and is no type of numbers.
bool is_plain_sort(Type type);

inline bool is_type_variable(Syntax variable) {
  return variable->arity == 1 && variable->child(0)->is_word("$tType");
}

class Theory {
 public:
  Theory(SyntaxTree& tree, Meter& meter);

  // A name that the problem does not use, and always the same for the same stem and subject.
  std::string_view name(std::string_view stem, std::string_view subject = {});
  // Those that were given for a stem, whatever the subject, or else all.
  std::vector<std::string> names(std::optional<std::string_view> stem = std::nullopt) const;
  // Names a connective, which the logic must define as a predicate over a world and `arity` sets of
  // worlds.
  std::string_view connective(std::size_t arity, std::string_view stem,
                              std::string_view subject = {});
  // The same for one that binds a formula: its operand is a function, after `arity` others.
  std::string_view binding_connective(std::size_t arity, std::string_view stem);
  bool is_connective(Syntax word) const;
  void require_no_parameters(Syntax modality) const;
  // Names a predicate that is lifted and declared like the problem's.
  std::string_view relation(Types sorts, std::string_view stem, std::string_view subject);

  Syntax make(Form form, Location at, std::initializer_list<Syntax> children);
  // A name with its arguments, if there are any.
  Syntax apply(std::string_view name, Location at, Syntaxes arguments = {});
  // `^[variable: $o]: body`.
  Syntax abstraction(std::string_view variable, Syntax body);
  // For a logic that builds on another.
  Specification specification(std::string_view text);

  // Adds statements. In `text`, `{stem}` stands for name(stem), `{stem#}` for name(stem, subject),
  // and `{0}` to `{9}` for the arguments. The type of worlds is `{world}`.
  void state(std::string_view text, std::string_view subject = {},
             std::initializer_list<std::string_view> arguments = {});
  // Declares and defines a connective. `meaning` speaks of the world `W` and of the `operands`.
  void define(std::string_view stem, std::initializer_list<std::string_view> operands,
              std::string_view meaning, std::initializer_list<std::string_view> arguments = {});
  const std::string& statements() const { return statements_; }

  // `X0: a, X1: b` for the arguments of a function.
  std::string variables(Type function);
  // ` @ X0 @ X1`, with `Y` in one place if that is given.
  static std::string arguments(std::size_t count, std::optional<std::size_t> other = {});

  void warn(Location at, std::string_view cause);
  const std::vector<std::string>& warnings() const { return warnings_; }

  // The problem as it is before the embedding, with ordinary symbols for its connectives.
  SyntaxTree& tree() { return tree_; }
  TypeChecker& checker() { return checker_; }
  const Signature& signature() const { return signature_; }
  // Those that the problem declares or uses, and that are not built in.
  std::vector<const Symbol*> own_symbols() const;
  // Those of the problem that take plain sorts to a plain sort or to `$o`, and the sorts
  // themselves.
  std::vector<const Symbol*> first_order_symbols() const;
  std::vector<Type> plain_sorts();
  // Null if it is none. Outside THF, one name may have several arities.
  const Symbol* symbol_of(Syntax word, std::size_t arguments, Dialect dialect) const;
  Type type_of_variable(Syntax variable, const NamedVariables& scope = {});
  TermBank& bank() { return bank_; }

  // The type after the embedding. What is flexible takes a world first, as predicates do that are
  // arguments or variables.
  Type lifted(Type type, bool is_flexible);
  Type lifted(Type type) { return lifted(type, is_predicate(type)); }
  std::string text_of(Type type);

 private:
  void reserve_names(Syntax node);
  std::string_view declared(std::string_view name, Types domains, Origin origin);

  SyntaxTree& tree_;
  Signature signature_;
  TermBank bank_;
  TypeChecker checker_;
  std::unordered_set<std::string_view> taken_;
  std::map<std::pair<std::string, std::string>, std::string_view> names_;
  std::unordered_set<std::string_view> relations_;
  Type world_;
  std::string statements_;
  std::vector<std::string> warnings_;
};

}  // namespace pride
