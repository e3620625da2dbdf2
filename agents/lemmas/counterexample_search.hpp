// Looks for values of the constants and witnesses that make a problem's claims true, where its
// datatypes are their terms and its functions are what it defines.
#pragma once

#include <deque>
#include <optional>

#include "core/check/term_theory.hpp"
#include "core/evaluation/narrowing.hpp"
#include "core/proof/model.hpp"

namespace pride {

class CounterexampleSearch {
 public:
  CounterexampleSearch(TermBank& bank, const Program& program, const check::TermTheory& theory);

  bool is_over() const { return narrowings_.empty(); }
  // Makes one evaluation. The terms of the model are those of the bank.
  std::optional<Model> advance();

  std::size_t bytes() const { return machine_.values.bytes(); }

 private:
  void state_clause(const check::TermTheory& theory);
  Term new_variable(Type type);
  Model model_from(const evaluation::Narrowing& narrowing);
  evaluation::Value value_of(const evaluation::Narrowing& narrowing, std::size_t position);
  evaluation::Value shrunk(evaluation::Value value, Type type,
                           FunctionRef<bool(evaluation::Value)> will_do);
  evaluation::Value least_value(Type type);
  Term term_for(evaluation::Value value, Type type);

  TermBank& bank_;
  evaluation::Machine machine_;
  evaluation::Shapes shapes_;
  std::vector<Literal> clause_;  // is false just if the claims are true
  std::vector<Term> variables_;
  std::vector<Term> witnesses_;
  std::vector<Type> witness_types_;
  std::vector<std::pair<SymbolId, Term>> constants_;  // with their variables
  std::vector<std::pair<Term, Term>> solved_;  // variables that the claims equate with a term
  std::map<std::pair<Type, std::int64_t>, Term> elements_;
  std::deque<evaluation::Narrowing> narrowings_;
  std::vector<Work> spent_;  // by each of those
};

}  // namespace pride
