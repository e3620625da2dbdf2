// From syntax to typed terms, in one pass. Types flow upwards from the declarations. The type that
// the context expects flows down, and settles what is open: the type of an undeclared first-order
// symbol, or of `(=)` without arguments.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/syntax/syntax.hpp"
#include "core/term/term_bank.hpp"
#include "core/typing/scope.hpp"

namespace pride {

// What the free variables of a piece of syntax stand for.
struct NamedVariables {
  std::vector<std::pair<std::string_view, Type>> types;
  std::vector<std::pair<std::string_view, Term>> terms;
};

struct OpenFormula {
  NamedVariables variables;
  Syntax body;
};

// Every function throws InputError, and the checker can be used again afterwards. While it lives,
// nobody else may declare a name that it has met.
class TypeChecker {
 public:
  TypeChecker(const SyntaxTree& tree, TermBank& bank);

  // Takes `name: type`.
  void declare(Syntax typing, Dialect dialect);

  // A closed formula. Its type quantifiers become free type variables, numbered as they appear.
  Term formula(Syntax node, Dialect dialect);

  // Makes free variables 0, 1, … of the outer `!` block, or of all variables of a clause in CNF.
  OpenFormula open(Syntax node, Dialect dialect);
  // `expected` may be null.
  Term term(Syntax node, Dialect dialect, const NamedVariables& variables, Type expected = nullptr);
  Type type(Syntax node, const NamedVariables& variables);
  // Of a name that a `$let` without typings defines, once that has been checked.
  Type inferred_type(Syntax word) const { return inferred_types_.at(word); }

 private:
  // Whether a quantifier here could move to the front of the formula, and whether it would flip.
  enum class Polarity : std::uint8_t { kPositive, kNegative, kNone };
  static Polarity flipped(Polarity polarity);

  // type_checker.cpp
  void start(Dialect dialect, const NamedVariables& variables);
  // `demander` is the node that `expected` comes from, for messages.
  Term check(Syntax node, Type expected, Polarity polarity = Polarity::kNone,
             Syntax demander = nullptr);
  Term infer(Syntax node, Type expected, Polarity polarity = Polarity::kNone);
  Term connective(Syntax node, Polarity polarity);
  Term combine(Form form, Term left, Term right);
  Term equality(Syntax node);
  Term quantified(Syntax node, Polarity polarity);
  Term abstraction(Syntax node, Type expected);
  void bind(Syntax variable, Type type);
  Term unbind(Term body);
  std::uint32_t depth() const { return binders_.size(); }
  void bind_clause_variables(Syntax node, std::vector<Syntax>& variables);

  // type_checker_applications.cpp
  Term application(Syntax node, Type expected, Polarity polarity);
  Term apply_head(Syntax head, Syntaxes args, Type expected);
  Term apply_word(Syntax word, Syntaxes args, Type expected);
  Term apply_symbol(Syntax word, SymbolId id, Syntaxes args);
  Term apply_overloaded(Syntax word, SymbolId id, Syntaxes args, Type expected);
  Term apply_connective(Syntax node, Syntaxes args, Type expected);
  Term apply(Syntax head, Term function, Syntaxes args);
  Type check_arguments(Syntax head, Type function, Syntaxes args, TermBuffer& checked);
  Meaning& meaning_of(Syntax node, std::string_view name);
  Meaning& overload_of(Syntax word, std::size_t arguments);
  SymbolId declare_by_use(Syntax word, std::size_t arguments, Type expected);
  Term number(Syntax node, Type expected);
  Term value(Meaning& meaning, Type type);
  Term distinct(Syntax word, Syntaxes args);
  Term absolute_value(Syntax word, Syntaxes args);
  Term tuple_of(Syntax node, Type expected);

  // type_checker_let.cpp
  struct Definition;
  struct Definitions;
  Term let(Syntax node, Type expected, Polarity polarity);
  void define(Syntax assignment, Definitions& definitions);
  void define_untyped(Syntax assignment, Definitions& definitions);
  Term function_of(Syntaxes parameters, Types domains, Syntax body, Type expected);
  Definition& add_definition(Syntax word, Type type, Definitions& definitions);
  Definition& definition_of(Syntax word, Definitions& definitions);
  Term component(Term tuple_term, std::size_t position);

  // type_checker_types.cpp
  void declare_constructor(Syntax word, Syntax kind);
  void declare_symbol(Syntax word, Syntax scheme);
  Type type_of(Syntax node);
  Type constructed_type(Syntax head, Syntaxes args);
  Type type_of_variable(Syntax variable);
  Type bind_type_variable(Syntax variable);
  static bool ranges_over_types(Syntax variable);
  bool is_type(Syntax node);

  // type_checker_errors.cpp
  std::string describe(Type type) const;
  // Empty, or an ending for a message.
  std::string nearest_term(Syntax word);
  std::string nearest_type(Syntax word);
  [[noreturn]] void fail(Syntax node, const std::string& cause) const;
  [[noreturn]] void fail(Syntax node, const std::string& cause,
                         std::initializer_list<Syntax> suspects);
  [[noreturn]] void fail_mismatch(Syntax node, Type expected, Type found, Syntax demander);
  [[noreturn]] void refuse(Syntax node, const std::string& cause) const;
  [[noreturn]] void refuse_form(Syntax node) const;

  const SyntaxTree& tree_;
  TermBank& bank_;
  Signature& signature_;
  TypeTable& types_;
  Scope scope_;
  std::unordered_map<Syntax, Type> inferred_types_;
  Dialect dialect_ = Dialect::kThf;
  std::vector<Type> binders_;  // around the current node
  std::uint32_t type_variables_ = 0;
};

}  // namespace pride
