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

  // `expected` gives its type to an undeclared symbol, and may be null.
  const Expression* read(Syntax node, Type expected);
  const Expression* application(Syntax node, Type expected);
  const Expression* apply(const Expression* function, Syntaxes args, bool may_discard);
  const Expression* name(Syntax word, std::size_t arguments, Type expected);
  const Expression* symbol(std::string_view name, std::size_t arguments, Type expected);
  const Expression* connective(Syntax node, Syntaxes args);
  const Expression* connect(Syntax node, Expressions operands);
  const Expression* modal(Syntax node, Expressions operands);
  const Expression* tuple(Syntaxes components);
  const Expression* distinct(Syntaxes terms);
  const Expression* conditional(Syntaxes args, Type expected);
  const Expression* binder(Syntax node, Syntaxes variables);
  const Expression* let(Syntaxes args, Type expected);
  const Expression* definition(Syntaxes parameters, Syntax value, Type type);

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
  bool has_typed_numbers_ = true;  // in FOF a number is a distinct object
};

}  // namespace pride::kripke
