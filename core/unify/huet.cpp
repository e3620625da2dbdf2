#include "core/unify/huet.hpp"

#include "core/base/hash.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"
#include "core/unify/general_binding.hpp"

namespace pride {
namespace {

constexpr VariableBank kResult = VariableBank::kResult;

bool is_constant_function(Term function, std::size_t arguments) {
  for (; arguments > 0; --arguments) {
    if (!function->is_lambda()) return false;
    function = function->body();
  }
  return function->is_closed();
}

bool is_rigid(Term term) { return !term->is_flex() && !term->is_lambda(); }

}  // namespace

HuetSearch::Result HuetSearch::run(std::span<const TermPair> pairs, const UnificationLimits& limits,
                                   OnSolution on_solution) {
  limits_ = limits;
  on_solution_ = &on_solution;
  problem_ = pairs;
  reported_.clear();
  gave_up_ = false;
  pairs_.assign(pairs.begin(), pairs.end());
  const Substitution::Mark start = substitution_.mark();
  search(0, limits.depth);
  substitution_.undo(start);
  if (!reported_.empty()) return Result::kSolved;
  return gave_up_ ? Result::kGaveUp : Result::kUnsolvable;
}

bool HuetSearch::solve_what_is_forced(TermPair pair) {
  const Substitution::Mark start = substitution_.mark();
  pairs_.assign(1, pair);
  if (patterns_.simplify(pairs_, 0)) return true;
  substitution_.undo(start);
  return false;
}

bool HuetSearch::search(std::size_t first, int depth) {
  if (!patterns_.simplify(pairs_, first)) return true;
  if (pairs_.size() == first) return report();
  for (std::size_t i = first; i < pairs_.size(); ++i) {
    if (!pairs_[i].right->is_flex()) return branch(pairs_[i], first, depth);
  }
  const std::size_t reported_before = reported_.size();
  if (limits_.solve_flex_flex && !branch(pairs_[first], first, depth)) return false;
  return reported_.size() > reported_before || report();
}

bool HuetSearch::branch(TermPair pair, std::size_t first, int depth) {
  if (depth == 0 || limits_.attempts <= 0) {
    gave_up_ = true;
    return true;
  }
  const auto attempt = [&](Term value) {
    return value == nullptr || try_value(pair.left, value, first, depth);
  };
  Term abstraction = abstraction_of(pair);
  const bool is_last_resort =
      abstraction != nullptr && is_constant_function(abstraction, pair.left->arity);
  if (!is_last_resort && !attempt(abstraction)) return false;

  const Substitution::Mark before = substitution_.mark();
  Term prefix = prefix_of(pair);
  const bool go_on = prefix == abstraction || attempt(prefix);
  substitution_.undo(before);
  if (!go_on || (is_last_resort && !attempt(abstraction))) return false;
  return pair.right->is_flex() || imitate_and_project(pair, first, depth);
}

Term HuetSearch::abstraction_of(TermPair pair) {
  Term value = abstract(bank_, pair.right, pair.left->args());
  return value->is_closed() && !has_variable(value, pair.left->index()) ? value : nullptr;
}

// For `F a = g b c`, `g b`. May bind type variables.
Term HuetSearch::prefix_of(TermPair pair) {
  const auto [flex, other] = pair;
  if (other->arity < flex->arity) return nullptr;
  Term value = bank_.prefix(other, other->arity - flex->arity);
  const bool fits = value->is_closed() && !has_variable(value, flex->index()) &&
                    substitution_.types().unify({flex->annotation}, {value->type});
  return fits ? value : nullptr;
}

bool HuetSearch::imitate_and_project(TermPair pair, std::size_t first, int depth) {
  const auto [flex, rigid] = pair;
  const GeneralBinding binding(bank_, flex->annotation);
  const auto fresh = [&](Type type) { return substitution_.fresh_variable(type); };
  const Substitution::Mark before = substitution_.mark();
  bool go_on = true;
  for (std::size_t i = 0; i < flex->arity && go_on; ++i) {
    Term arg = flex->arg(i);
    if (is_rigid(arg) && arg->head != rigid->head) continue;
    if (substitution_.types().unify({arg->type->result()}, {flex->type})) {
      go_on = try_value(flex, binding.starting_with(binding.parameters()[i], fresh), first, depth);
    }
    substitution_.undo(before);
  }
  if (go_on && rigid->has_symbol_head()) {
    go_on = try_value(flex, binding.starting_with(bank_.prefix(rigid, 0), fresh), first, depth);
    substitution_.undo(before);
  }
  return go_on;
}

bool HuetSearch::try_value(Term flex, Term value, std::size_t first, int depth) {
  --limits_.attempts;
  const std::size_t end = pairs_.size();
  for (std::size_t i = first; i < end; ++i) pairs_.push_back(pairs_[i]);
  const Substitution::Mark before = substitution_.mark();
  substitution_.bind(flex->index(), kResult, {value});
  const bool go_on = search(end, depth - 1);
  substitution_.undo(before);
  pairs_.resize(end);
  return go_on;
}

// The short cuts find some unifiers that the small steps find again.
bool HuetSearch::report() {
  std::uint64_t digest = 0;
  const auto digest_variables = [&](Term term) {
    if (term->is_flex())
      digest = mix(digest, substitution_.apply(bank_.prefix(term, 0), kResult)->hash);
    return term->has(kHasVariable);
  };
  for (const TermPair& pair : problem_) {
    walk(pair.left, digest_variables);
    walk(pair.right, digest_variables);
  }
  if (std::ranges::find(reported_, digest) != reported_.end()) return true;
  reported_.push_back(digest);
  return (*on_solution_)() && std::ssize(reported_) < limits_.unifiers;
}

}  // namespace pride
