// Makes a term say what it denotes at the world `W`. A flexible symbol takes `W` as its first
// argument. A predicate that is passed on or compared is its intension, `^[W]: …`, which rebinds
// `W`. That is all that a modality needs, so here it is a symbol like any other.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/logics/logic.hpp"

namespace pride {

class Lifter {
 public:
  Lifter(Theory& theory, Logic& logic);

  // Takes a formula that the theory's checker has accepted, and returns one in THF.
  Syntax closed_formula(const Statement& statement, bool is_local);

  Expressiveness expressiveness() const { return expressiveness_; }

 private:
  struct Lifted {
    Syntax syntax;
    bool is_predicate;
  };
  struct Local {
    Type type;
    bool is_flexible;
  };

  // lifting.cpp
  Lifted lift(Syntax node);
  Syntax argument(Syntax node);
  Syntax with_children(Syntax node, Syntax (Lifter::*lift_child)(Syntax));
  Syntax operand(Syntax node) { return lift(node).syntax; }
  Lifted number(Syntax node);
  Lifted connective_as_term(Syntax node);
  Lifted binder(Syntax node);
  Syntax restricted(Form binder, Syntax variable, Type type, Syntax body);
  Lifted application(Syntax node);
  Lifted head_of(Syntax head, Syntaxes& args);
  Lifted name(Syntax word, Syntaxes& args);
  Lifted at_world(Syntax bare, Type type, bool is_flexible);
  Lifted conditional(Syntax word, Syntaxes args);
  Lifted let(Syntax node);
  Syntax let_assignment(Syntax assignment, Type type);
  std::vector<Syntax> let_components(Syntax assignment, Types types);

  // lifting_types.cpp. Those with `args` take off the ones that they use.
  void bind_type_variable(Syntax variable);
  bool is_type(Syntax node);
  Type read_type(Syntax node) { return theory_.checker().type(node, scope_); }
  Type type_of(Syntax term);
  Lifted instance(Syntax word, const Symbol& symbol, Syntaxes& args);
  Lifted equality_as_term(Syntax head, Syntaxes& args);
  Lifted binder_as_term(Syntax head, Form form, Syntaxes& args);
  Syntax spelled(Type type, Location at);
  void note_type(Type type, Location at);
  void note_type_argument(Type type, Location at);

  Syntax make(Form form, Location at, std::initializer_list<Syntax> children);
  Syntax word(std::string_view text, Location at);
  Syntax world(Location at);
  Syntax bind_world(Form binder, Syntax body);
  void reach(Expressiveness level) { expressiveness_ = std::max(expressiveness_, level); }
  [[noreturn]] void refuse(Syntax node, const std::string& what) const;

  Theory& theory_;
  SyntaxTree& tree_;
  Logic& logic_;
  std::string_view world_variable_;
  Dialect dialect_ = Dialect::kThf;
  std::unordered_map<std::string_view, std::vector<Local>> locals_;  // the innermost is last
  NamedVariables scope_;                                             // the type variables
  std::vector<Syntax> type_variables_;                               // of the whole formula
  // Whether some type argument so far has a predicate, or a function that yields a type variable.
  bool passes_predicates_ = false;
  bool passes_open_functions_ = false;
  Expressiveness expressiveness_ = Expressiveness::kFirstOrder;
};

}  // namespace pride
