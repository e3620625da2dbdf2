// The classical theory that an embedding puts in front of a problem: its names, its types, and its
// definitions and axioms, which are written as THF text.
#pragma once

#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "core/typing/type_checker.hpp"

namespace pride {

// Formulas count as predicates.
inline bool is_predicate(Type type) { return type->result()->is_bool(); }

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

  // Adds statements. In `text`, `{stem}` stands for name(stem), `{stem#}` for name(stem, subject),
  // and `{0}` to `{9}` for the arguments. The type of worlds is `{world}`.
  void state(std::string_view text, std::string_view subject = {},
             std::initializer_list<std::string_view> arguments = {});
  const std::string& statements() const { return statements_; }

  void warn(Location at, std::string_view cause);
  const std::vector<std::string>& warnings() const { return warnings_; }

  // The problem as it is before the embedding, with ordinary symbols for its connectives.
  SyntaxTree& tree() { return tree_; }
  TypeChecker& checker() { return checker_; }
  const Signature& signature() const { return signature_; }
  // Those that the problem declares or uses, and that are not built in.
  std::vector<const Symbol*> own_symbols() const;
  Type type_of_variable(Syntax variable);

  // The type after the embedding. What is flexible takes a world first, as predicates do that are
  // arguments or variables.
  Type lifted(Type type, bool is_flexible);
  Type lifted(Type type) { return lifted(type, is_predicate(type)); }
  std::string text_of(Type type);

 private:
  void reserve_names(Syntax node);

  SyntaxTree& tree_;
  Signature signature_;
  TermBank bank_;
  TypeChecker checker_;
  std::unordered_set<std::string_view> taken_;
  std::map<std::pair<std::string, std::string>, std::string_view> names_;
  Type world_;
  std::string statements_;
  std::vector<std::string> warnings_;
};

}  // namespace pride
