// Types, terms and clauses as TPTP text that reads back as the same thing. Free variable i is `Xi`
// and type variable i is `Ti`. Bound variables are `Y0`, `Y1`, …, each once in a formula.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/term/clause.hpp"
#include "core/term/problem.hpp"

namespace pride {

// In THF. The terms may be those of any bank over the same signature.
std::string to_string(TermBank& bank, Type type);
std::string to_string(TermBank& bank, Term term);
std::string to_string(TermBank& bank, const Clause& clause);

// The terms must be of this bank, and within the dialect: see dialect.hpp.
class FormulaPrinter {
 public:
  FormulaPrinter(TermBank& bank, Dialect dialect) : bank_(bank), dialect_(dialect) {}

  std::string type(Type type) const;
  // `name: type`.
  std::string declaration(const TypeConstructor& constructor) const;
  std::string declaration(const Symbol& symbol) const;

  // Free variables stay free.
  std::string term(Term term);
  // These quantify the free variables, except in CNF. An assumption prints as a denied literal.
  std::string formula(Term formula);
  std::string clause(const Clause& clause);

  // The number that clause() gives to the first variable that is bound within a literal.
  std::uint32_t first_bound_variable(const Clause& whole, std::size_t literal);

 private:
  // How tightly the context binds, and so what needs brackets there.
  enum class Place : std::uint8_t { kAlone, kOperand, kArgument };

  std::string inner_type(Type inner) const;
  std::string function_type(const std::vector<std::string>& domains,
                            const std::string& range) const;

  std::string disjunction(Terms disjuncts);
  bool print_free_variables(Terms disjuncts);
  void print(Term term, Place place);
  void print_bare(Term term);
  void print_infix(Term left, const char* infix, Term right, Place place);
  void print_chain(Term term);
  void print_binder(Term term);
  void print_application(Term term);
  void print_head(Term term);
  void print_variable(char letter, std::size_t number, Type type);
  bool prints_as_lambda(Term term) const;
  bool needs_brackets(Term term, Place place) const;
  bool is_tuple(Term term) const;

  TermBank& bank_;
  Dialect dialect_;
  std::string text_;
  std::vector<std::uint32_t> bound_;  // the numbers of the variables in scope, outermost first
  std::uint32_t next_bound_ = 0;
};

}  // namespace pride
