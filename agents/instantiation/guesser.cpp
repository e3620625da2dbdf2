#include "agents/instantiation/guesser.hpp"

#include "core/preprocess/simplification.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {

void Guesser::learn(Term constant) { constants_[constant->type->result()].push_back(constant); }

Guesser::Guess Guesser::guess(Type type) {
  choices_ = 0;
  int depth = 0;
  while (below(5) < 3) ++depth;
  Term term = term_of(type, depth);
  return {term == nullptr ? nullptr : simplify(bank_, term), choices_};
}

// `budget` bounds the nesting.
Term Guesser::term_of(Type type, int budget) {
  constexpr int kMostChoices = 24;
  bank_.meter().tick(20);
  if (type->is_function()) {
    Term parameter = bank_.variable(parameters_.size(), type->domain());
    parameters_.push_back(parameter);
    Term body = term_of(type->range(), budget);
    parameters_.pop_back();
    return body == nullptr ? nullptr : abstract(bank_, body, {&parameter, 1});
  }
  if (++choices_ > kMostChoices) return nullptr;
  Term term = head_for(type, budget);
  if (type->is_bool() && (term == nullptr || below(2) == 0)) return formula(budget);
  while (term != nullptr && term->type->is_function()) {
    Term argument = term_of(term->type->domain(), budget - 1);
    term = argument == nullptr ? nullptr : bank_.apply(term, argument);
  }
  return term;
}

Term Guesser::head_for(Type type, int budget) {
  constexpr int kAttempts = 6;
  std::vector<Term> parameters;
  for (Term parameter : parameters_) {
    if (parameter->type->result() == type) parameters.push_back(parameter);
  }
  const std::vector<Term>& constants = constants_[type];
  Term head = nullptr;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (!parameters.empty() && (constants.empty() || below(2) == 0)) {
      head = parameters[below(parameters.size())];
    } else if (!constants.empty()) {
      head = constants[below(below(constants.size()) + 1)];
    }
    if (head == nullptr || head->type->is_function() == (budget > 0)) break;
  }
  return head;
}

Type Guesser::some_type() {
  if (parameters_.empty()) return bank_.types().boolean();
  Type type = parameters_[below(parameters_.size())]->type;
  while (type->is_function() && below(3) > 0)
    type = below(2) == 0 || type->range()->is_bool() ? type->domain() : type->range();
  return type;
}

Term Guesser::formula(int budget) {
  enum : std::size_t { kEquation, kNegation, kDisjunction, kConjunction, kQuantifier, kCount };
  if (budget <= 0) return bank_.truth_value(below(2) == 0);
  Type boolean = bank_.types().boolean();
  const std::size_t kind = budget == 1 ? below(kDisjunction) : below(kCount);
  if (kind == kQuantifier) {
    Term predicate = term_of(bank_.types().arrow(some_type(), boolean), budget - 1);
    return predicate == nullptr
               ? nullptr
               : quantify(bank_, below(2) == 0 ? logic::kForall : logic::kExists, predicate);
  }
  Type type = kind == kEquation ? some_type() : boolean;
  Term left = term_of(type, kind == kNegation ? budget : budget - 1);
  if (left == nullptr || kind == kNegation)
    return left == nullptr ? nullptr : negation(bank_, left);
  Term right = term_of(type, budget - 1);
  if (right == nullptr) return nullptr;
  if (kind == kEquation) return equation(bank_, left, right);
  return connect(bank_, kind == kDisjunction ? logic::kOr : logic::kAnd, left, right);
}

}  // namespace pride
