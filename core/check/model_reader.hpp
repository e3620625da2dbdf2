// From a printed finite interpretation to a model. docs/models.md has the forms that it takes. Each
// is true in the model that is read, so a text that contradicts itself is rejected.
#pragma once

#include <set>

#include "core/check/evaluator.hpp"
#include "core/typing/type_checker.hpp"

namespace pride::check {

// Throws Rejection, and InputError for an ill-formed statement.
class ModelReader {
 public:
  // The bank's signature has the symbols of the problem, and no others yet.
  ModelReader(const SyntaxTree& text, TermBank& bank)
      : bank_(bank),
        reader_(text, bank),
        first_new_symbol_(bank.signature().symbol_count()),
        first_new_type_(bank.signature().constructor_count()),
        evaluator_(elements_, bank) {}

  void read(const Statement& statement);
  Model finish();

 private:
  void read_part(Term formula);
  void read_distinct(Terms operands) const;
  void read_universal(Term formula);
  void read_domain(Type sort, Terms cases);
  void read_default(Terms cases, std::size_t variables);
  void read_definition(Term equation, std::size_t variables);
  void read_guarded_definition(Term guard, Term equation, std::size_t variables);
  void read_division_by_zero(Term equation, std::size_t variables);
  void read_witness(Term equation);
  void read_entry(Term formula);

  // `p(…)`, `~ p(…)` or `f(…) = element`.
  std::pair<Term, Element> as_entry(Term formula);
  SymbolId interpreted_symbol(Term term) const;
  Table& table_for(Term application);
  void require_total(Term symbol, const Table& table) const;
  bool is_element(Term term) const;
  bool is_element_or_tuple(Term term) const;
  bool is_guard(Term term) const;
  Cells cells_of(Terms values);
  std::string name(SymbolId symbol) const;

  TermBank& bank_;
  TypeChecker reader_;
  SymbolId first_new_symbol_;
  ConstructorId first_new_type_;
  Model elements_;  // the domains, and the constants that name their elements
  Evaluator evaluator_;
  Model model_;
  std::set<const Table*> with_default_;
  std::set<Term> witnesses_;
  std::set<Term> guard_facts_;
  std::map<SymbolId, SymbolId> guards_;  // by the symbol whose definition it guards
};

}  // namespace pride::check
