#include "core/unify/unifier.hpp"

#include "core/term/values.hpp"

namespace pride {

void Unifier::start() {
  substitution_.clear();
  deferred_.clear();
  has_unequal_numbers_ = false;
}

bool Unifier::is_left_to_arithmetic(Term left, Term right) const {
  return limits_.arithmetic_abstraction &&
         (is_calculation(bank_.signature(), left) || is_calculation(bank_.signature(), right));
}

bool Unifier::add(Banked<Term> left, Banked<Term> right) {
  return substitution_.types().unify({left.node->type, left.bank},
                                     {right.node->type, right.bank}) &&
         descend(left, right, false);
}

// The two types are already unified.
bool Unifier::descend(Banked<Term> left, Banked<Term> right, bool is_argument) {
  bank_.meter().tick(2);
  left = substitution_.resolve(left);
  right = substitution_.resolve(right);
  if (left.node == right.node && (left.bank == right.bank || left.node->is_ground())) return true;
  if (!left.node->is_variable()) std::swap(left, right);

  const bool may_stay_unequal =
      limits_.abstraction && is_argument && left.node->type->is_extensional();
  const auto defer = [&] {
    deferred_.push_back({left, right, may_stay_unequal});
    return true;
  };
  if (left.node->is_variable()) {
    const Occurrence found = occurrence(left, right);
    if (found == Occurrence::kFlexible) return defer();
    if (found == Occurrence::kRigid) return false;
    substitution_.bind(left.node->index(), left.bank, right);
    return true;
  }
  if (may_stay_unequal) return defer();
  if (is_argument && is_left_to_arithmetic(left.node, right.node))
    return has_unequal_numbers_ = true;
  if (!limits_.abstraction && !limits_.arithmetic_abstraction && left.node->is_ground() &&
      right.node->is_ground())
    return false;
  if (!left.node->has_symbol_head() || !right.node->has_symbol_head()) return defer();
  if (left.node->head != right.node->head || left.node->arity != right.node->arity ||
      !substitution_.types().unify({left.node->annotation, left.bank},
                                   {right.node->annotation, right.bank})) {
    return false;
  }
  for (std::size_t i = 0; i < left.node->arity; ++i) {
    if (!descend({left.node->arg(i), left.bank}, {right.node->arg(i), right.bank}, true))
      return false;
  }
  return true;
}

Unifier::Occurrence Unifier::occurrence(Banked<Term> variable, Banked<Term> term) {
  if (!term.node->has(kHasVariable)) return Occurrence::kNone;
  bank_.meter().tick();
  Occurrence found = Occurrence::kNone;
  if (term.node->is_flex()) {
    const Banked<Term> value = substitution_.value(term.node->index(), term.bank);
    if (value.node != nullptr) {
      found = occurrence(variable, value);
    } else if (term.node->head == variable.node->head && term.bank == variable.bank) {
      found = Occurrence::kRigid;
    }
    if (term.node->arity == 0) return found;
  }
  for (std::size_t i = 0; i < term.node->arity && found == Occurrence::kNone; ++i) {
    found = occurrence(variable, {term.node->arg(i), term.bank});
  }
  const bool may_vanish = term.node->is_flex() || term.node->is_lambda();
  return found != Occurrence::kNone && may_vanish ? Occurrence::kFlexible : found;
}

HuetSearch::Result Unifier::solve(OnSolution on_solution) {
  using Result = HuetSearch::Result;
  if (deferred_.empty()) {
    on_solution();
    return Result::kSolved;
  }
  Result result = solve_deferred(true, on_solution);
  if (result != Result::kSolved && std::ranges::any_of(deferred_, &Deferred::may_stay_unequal)) {
    result = solve_deferred(false, on_solution);
  }
  return result;
}

HuetSearch::Result Unifier::solve_deferred(bool all, OnSolution on_solution) {
  pairs_.clear();
  for (const Deferred& deferred : deferred_) {
    Term left = substitution_.apply(deferred.left.node, deferred.left.bank);
    const TermPair pair{left, substitution_.apply(deferred.right.node, deferred.right.bank)};
    if (all || !deferred.may_stay_unequal) {
      pairs_.push_back(pair);
    } else {
      search_.solve_what_is_forced(pair);
    }
  }
  const HuetSearch::Result result = search_.run(pairs_, limits_, on_solution);
  if (result != HuetSearch::Result::kGaveUp || !limits_.postpone) return result;
  for (const TermPair& pair : pairs_) search_.solve_what_is_forced(pair);
  on_solution();
  return HuetSearch::Result::kSolved;
}

void Unifier::add_constraints(Banked<Term> left, Banked<Term> right,
                              std::vector<Literal>& literals) {
  if (deferred_.empty() && !has_unequal_numbers_) return;
  Term left_instance = substitution_.apply(left.node, left.bank);
  add_differences(left_instance, substitution_.apply(right.node, right.bank), false, literals);
}

void Unifier::add_differences(Term left, Term right, bool is_argument,
                              std::vector<Literal>& literals) {
  if (left == right) return;
  const bool decomposes =
      left->has_symbol_head() && left->head == right->head &&
      left->annotation == right->annotation && left->arity == right->arity &&
      !(is_argument && (left->type->is_extensional() || is_left_to_arithmetic(left, right)));
  if (!decomposes) {
    literals.push_back(literal_of(bank_, left, right, false));
    return;
  }
  for (std::size_t i = 0; i < left->arity; ++i)
    add_differences(left->arg(i), right->arg(i), true, literals);
}

}  // namespace pride
