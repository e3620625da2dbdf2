// Whether a formula with numbers holds in a model, exactly or not at all.
//
// A variable over numbers stays symbolic, so the body of its quantifier evaluates to a condition,
// and the variable is eliminated from that. Where this fails, an integer may still have few enough
// values to go through. Whatever else cannot be worked out is unknown, in three-valued logic.
#pragma once

#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/check/conditions.hpp"
#include "core/check/model_unfolding.hpp"

namespace pride::check {

// Whether the term or a part of it has a type with numbers in it.
bool mentions_numbers(Meter& meter, Term term);

// Throws Rejection for what the model does not interpret. The terms are closed, and of the bank.
class NumberEvaluator {
 public:
  NumberEvaluator(const Model& model, TermBank& bank)
      : model_(model),
        bank_(bank),
        unfolding_(model, bank),
        polynomials_(bank),
        conditions_(bank) {}

  // None if it is unknown.
  std::optional<bool> holds(Term formula);
  // Numbers at which a predicate may well have the value that is sought. If it is linear and has
  // that value anywhere, then at one of them.
  std::vector<mpq_class> samples(Term predicate, bool sought);

 private:
  struct Memory {
    std::unordered_map<Term, Condition> truths;
    std::unordered_map<Term, Cases> values;
  };

  // number_evaluator.cpp
  Condition truth(Term formula);
  Condition truth_anew(Term formula);
  Condition are_distinct(Term atom);
  Condition compare(const Cases& left, const Cases& right, Relation relation);
  Condition exists(Term predicate, bool sought);
  Condition exists_number(Term predicate, bool sought);
  Condition truth_at(Term predicate, std::optional<Sum> value, bool sought);
  Term next_variable(Term predicate);
  Memory& memory_for(Term term) { return term->is_closed() ? closed_ : open_; }

  // number_evaluator_terms.cpp
  const Cases& value(Term term);
  Cases value_anew(Term term);
  Cases look_up(const Table& table, Term application);
  Cases calculate(Term term, std::string_view operation);
  Cases divide(Term term, std::string_view operation, const Sum& dividend, const Sum& divisor);
  Cases divide_by_zero(Term term, const Sum& dividend);
  Cases round(std::string_view operation, const Sum& number);
  Cases choose(Condition condition, const Cases& then, const Cases& otherwise);
  // The cases of `next(value)`, for each case.
  Cases map(const Cases& cases, FunctionRef<Cases(const Sum&)> next);
  Cases just(std::optional<Sum> value) const {
    return {{conditions_.truth(true), std::move(value)}};
  }
  void add(Cases& cases, Condition guard, const Cases& more);

  // Evaluates with one more variable, and with the memory of its scope.
  template <class Evaluate>
  auto within(std::optional<Sum> value, const Evaluate& evaluate) {
    bank_.meter().tick(20);
    Memory outer = std::exchange(open_, {});
    variables_.push_back(std::move(value));
    auto result = evaluate();
    variables_.pop_back();
    open_ = std::move(outer);
    return result;
  }

  const Model& model_;
  TermBank& bank_;
  ModelUnfolding unfolding_;
  Polynomials polynomials_;
  Conditions conditions_;
  // Outermost first. An element stands as its number.
  std::vector<std::optional<Sum>> variables_;
  Memory closed_;
  Memory open_;  // for the current values of the variables
  bool divides_by_zero_ = false;
};

}  // namespace pride::check
