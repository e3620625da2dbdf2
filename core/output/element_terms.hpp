// Names for the elements of a model, and terms for all its values.
#pragma once

#include <string>
#include <unordered_map>

#include "core/proof/model.hpp"
#include "core/term/problem.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

class ElementTerms {
 public:
  // An element is the problem's distinct object or the model's constant that denotes it, or else a
  // new constant, which is declared here. In FOF that is a distinct object too.
  ElementTerms(const Model& model, const Problem& problem, TermBank& bank);
  ElementTerms(const Model& model, Dialect dialect, TermBank& bank);

  const Model& model() const { return model_; }
  TermBank& bank() const { return bank_; }
  // The problem's own, as far as it can state the model.
  Dialect dialect() const { return dialect_; }

  // For a sort that is no tuple type, over the type variables of the constructor.
  Terms of(Type sort) const { return elements_.at(sort->index); }
  const std::string& name(Type sort, Element element) const {
    return bank_.signature().symbol(of(sort)[element]->index()).name;
  }
  // Lets the model's definitions mention the elements.
  void add_constants_to(Model& model) const;
  Term value(Type type, CellSpan cells) const;
  std::vector<Term> arguments(Type function, CellSpan cells) const;
  // That the parameters of the function have these values.
  Term match(Terms parameters, Type function, CellSpan cells) const;
  Term any_of(Terms formulas) const;

 private:
  Term declare(Type sort, Element element);
  Term element_or_tuple(Type sort, Element element) const;
  std::vector<Term> values(Types types, CellSpan cells) const;

  const Model& model_;
  TermBank& bank_;
  Dialect dialect_;
  std::unordered_map<ConstructorId, std::vector<Term>> elements_;
};

// `f(X, Y) = t` with free variables, for `f` and `λx y. t`.
Term defining_equation(TermBank& bank, SymbolId symbol, Term value);

// `X / 0 = t`, likewise.
Term defining_equation(TermBank& bank, const Instance& division, Term value);

// The arguments on which a table is shown: all of them, unless nearly all get its default.
struct ShownEntries {
  ShownEntries(const Domains& domains, Type type, const Table& table);

  std::vector<Cells> arguments;
  bool are_all;
};

}  // namespace pride
