// From the syntax of a problem to expressions. Nothing is reduced or unfolded on the way, since a
// flexible term must be evaluated at the world where it stands.
#pragma once

#include <string_view>
#include <vector>

#include "core/kripke/semantics.hpp"

namespace pride::kripke {

// Throws Rejection for what has no value in a finite structure. Adds undeclared symbols to the
// vocabulary.
class FormulaReader {
 public:
  FormulaReader(const SyntaxTree& problem, Vocabulary& vocabulary, Semantics& semantics,
                ExpressionPool& pool);

  const Expression* formula(const Statement& statement);

 private:
  struct Variable {
    std::string_view name;
    Type type;
    bool is_intension;
  };

  static bool is_connective(Syntax node) {
    return node->form >= Form::kNot && node->form <= Form::kNand;
  }

  // `expected` gives its type to an undeclared symbol, and may be null.
  const Expression* read(Syntax node, Type expected);
  const Expression* application(Syntax node, Type expected);
  const Expression* apply(const Expression* function, Syntaxes args, bool may_discard);
  const Expression* name(Syntax word, std::size_t arguments, Type expected);
  const Expression* symbol(std::string_view name, std::size_t arguments, Type expected);
  const Expression* tuple(Syntaxes components, Type expected);
  const Expression* distinct(Syntaxes terms);
  const Expression* conditional(Syntaxes args, Type expected);
  const Expression* binder(Syntax node, Syntaxes variables);
  const Expression* bound(Form binder, Type type, const Expression* body);
  const Expression* let(Syntaxes args, Type expected);
  const Expression* tuple_of_names(Syntax assignment, Syntaxes typings);
  const Expression* definition(Syntaxes parameters, Syntax value, Type type);

  // formula_reader_connectives.cpp
  const Expression* connective(Syntax node, Syntaxes args);
  const Expression* connect(Syntax node, Expressions operands);
  const Expression* negation(const Expression* operand);
  const Expression* lasting(const Expression* formula);
  const Expression* equation(Syntaxes sides);
  const Expression* existence(const Expression* term);
  const Expression* modal(const Connective& meaning, Expressions operands);
  const Expression* special_connective(Syntax node, Syntaxes args);
  const Expression* nominal(Syntax name);
  const Expression* norm(std::string_view name, Expressions operands);

  // formula_reader_built_ins.cpp
  const Expression* built_in(Syntax head, Syntaxes args, Type expected);
  const Expression* equality_as_term(Syntax head, Type type);
  const Expression* binder_as_term(Form form, Type type);
  bool is_type(Syntax node) const;

  Type declared_type(Syntax name, Syntaxes typings);
  Type type_of_variable(Syntax variable);
  Expressions formulas(Syntaxes nodes);
  const Expression* variable(std::uint32_t index);
  const Expression* intension(const Expression* term);
  const Expression* passed(const Expression* term);
  const Expression* at_this_world(const Expression* intension);

  const SyntaxTree& problem_;
  Vocabulary& vocabulary_;
  Semantics& semantics_;
  ExpressionPool& pool_;
  TypeTable& types_;
  std::vector<Variable> scope_;  // the innermost is last
  bool may_be_discarded_ = false;
  Dialect dialect_ = Dialect::kThf;
  SyntaxTree closures_;  // of clauses
};

}  // namespace pride::kripke
