// A problem as datatypes, definitions and claims. Let each datatype be its finite terms, and each
// other sort be endless. Then the laws of the datatypes hold. Equations that do not overlap and
// whose recursion ends have a solution too. So values that make the claims true show that there is
// a model.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/term/problem.hpp"
#include "core/term/term_bank.hpp"

namespace pride::check {

// If the condition holds, the sides are equal.
struct DefiningEquation {
  Term condition;
  Term left;
  Term right;
};

class TermTheory {
 public:
  TermTheory(const Problem& problem, TermBank& bank);

  // Why the datatypes and definitions may have no model. Empty if they have one.
  std::string doubt() const;

  // What is left to be made true: the other formulas, and that not all conjectures hold. The type
  // variables of those get sorts, and the quantifiers that ask for an example get one, in order.
  Term claim(FunctionRef<Type()> sort, FunctionRef<Term(Term)> witness) const;
  // Whether it is a symbol of the problem on which laws and definitions are silent.
  bool is_parameter(SymbolId id) const;
  bool is_new(SymbolId symbol) const { return symbol >= first_new_; }

  bool is_construction(Term term) const {
    return term->has_symbol_head() && !term->type->is_function() &&
           constructors_.contains(term->index());
  }
  // Declared by the problem, and no datatype.
  bool is_open_sort(Type type) const;
  // Each is applied to variables. None for another type.
  std::span<const Term> constructions_of(Type type) const;
  const std::map<SymbolId, std::vector<DefiningEquation>>& definitions() const {
    return definitions_;
  }
  // Whether the symbol takes a field out of a construction, and does no more.
  bool is_selector(SymbolId symbol) const;

 private:
  // term_theory.cpp
  bool add_definition(Term formula);
  bool is_definition(const DefiningEquation& equation) const;
  bool is_pattern(Term term) const;
  bool overlap(const DefiningEquation& first, const DefiningEquation& second) const;

  // term_theory_datatypes.cpp
  bool add_induction(Term formula);
  bool add_cases(Term formula);
  bool add_datatype(Type type, const std::vector<Term>& constructions);
  bool add_height(Term formula);
  bool is_law(Term formula) const;
  bool says_constructors_are_free(Term formula) const;
  bool says_constructions_are_higher(Term formula) const;
  std::string doubt_about_datatypes() const;

  TermBank& bank_;
  std::size_t first_new_;
  std::map<ConstructorId, std::vector<Term>> datatypes_;
  std::set<SymbolId> constructors_;
  std::vector<Term> cases_;  // constructions from selectors, which the definitions must bear out
  // `exceeds(x, h)` is read as: `x` has more than `h` constructors, and `height(x)` as their
  // number.
  std::set<SymbolId> exceeds_;
  std::set<SymbolId> heights_;
  std::map<SymbolId, std::vector<DefiningEquation>> definitions_;
  std::vector<InputFormula> claims_;
};

// With new variables for its outer universal quantifiers.
Term without_quantifiers(TermBank& bank, Term formula, std::uint32_t first = 0);
void add_conjuncts(Term formula, std::vector<Term>& conjuncts);
bool are_distinct_variables(Terms terms);

}  // namespace pride::check
