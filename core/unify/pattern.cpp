#include "core/unify/pattern.hpp"

#include "core/term/variables.hpp"

namespace pride {
namespace {

constexpr VariableBank kResult = VariableBank::kResult;

// Whether a value for the pattern's variable may mention this bound head, met below `depth`
// binders.
bool is_in_scope(Term pattern, Term bound, std::uint32_t depth) {
  return bound->index() < depth || std::ranges::any_of(pattern->args(), [&](Term arg) {
           return arg->index() + depth == bound->index();
         });
}

}  // namespace

bool is_pattern(Term term) {
  if (!term->is_flex()) return false;
  const Terms args = term->args();
  for (auto arg = args.begin(); arg != args.end(); ++arg) {
    if (!(*arg)->has_bound_head() || (*arg)->arity > 0 || std::find(args.begin(), arg, *arg) != arg)
      return false;
  }
  return true;
}

bool PatternUnifier::simplify(std::vector<TermPair>& pairs, std::size_t first) {
  do {
    bound_something_ = false;
    const std::size_t end = pairs.size();
    const auto types_before = substitution_.types().bindings().mark().trail;
    for (std::size_t i = first; i < end; ++i) {
      if (!reduce(pairs[i].left, pairs[i].right, pairs)) return false;
    }
    bound_something_ |= substitution_.types().bindings().mark().trail != types_before;
    pairs.erase(pairs.begin() + static_cast<std::ptrdiff_t>(first),
                pairs.begin() + static_cast<std::ptrdiff_t>(end));
  } while (bound_something_ && pairs.size() > first);
  return true;
}

bool PatternUnifier::reduce(Term left, Term right, std::vector<TermPair>& stuck) {
  bank_.meter().tick(2);
  left = substitution_.apply(left, kResult);
  right = substitution_.apply(right, kResult);
  if (left == right) return true;
  if (left->is_ground() && right->is_ground()) return false;
  if (!left->is_flex()) std::swap(left, right);

  Outcome outcome = is_pattern(left) ? solve(left, right) : Outcome::kStuck;
  if (outcome == Outcome::kStuck && is_pattern(right)) outcome = solve(right, left);
  if (outcome == Outcome::kPruned) return reduce(left, right, stuck);
  if (outcome != Outcome::kStuck) return outcome == Outcome::kSolved;

  if (left->type->is_function() && (left->is_flex() || left->is_lambda() || right->is_lambda())) {
    return reduce(bank_.open(left), bank_.open(right), stuck);
  }
  if (left->is_flex()) {
    stuck.push_back({left, right});
    return true;
  }
  if (left->head != right->head || left->arity != right->arity ||
      !substitution_.types().unify({left->annotation}, {right->annotation})) {
    return false;
  }
  for (std::size_t i = 0; i < left->arity; ++i) {
    if (!reduce(left->arg(i), right->arg(i), stuck)) return false;
  }
  return true;
}

PatternUnifier::Outcome PatternUnifier::solve(Term pattern, Term other) {
  if (other->head == pattern->head) {
    if (!is_pattern(other)) return Outcome::kStuck;
    prune(pattern, [&](std::size_t i) { return pattern->arg(i) == other->arg(i); });
    return Outcome::kSolved;
  }
  // Below the lambda the variable may meet itself, which is no cycle.
  if (other->is_lambda() && has_variable(other, pattern->index())) return Outcome::kStuck;
  const Outcome outcome = inspect(pattern, other, 0, false);
  if (outcome == Outcome::kSolved)
    bind(pattern, pattern->arity == 0 ? other : abstract(bank_, other, pattern->args()));
  return outcome;
}

// Looks for what keeps `term` from being the pattern's value: the variable itself, or a bound
// variable out of its scope.
PatternUnifier::Outcome PatternUnifier::inspect(Term pattern, Term term, std::uint32_t depth,
                                                bool under_variable) {
  if (term->loose <= depth && (term->variable_mask >> (pattern->index() % 32) & 1) == 0)
    return Outcome::kSolved;
  bank_.meter().tick();
  if (term->head == pattern->head ||
      (term->has_bound_head() && !is_in_scope(pattern, term, depth))) {
    return under_variable ? Outcome::kStuck : Outcome::kFailed;
  }
  if (!under_variable && is_pattern(term)) {
    const auto keep = [&](Term arg) { return is_in_scope(pattern, arg, depth); };
    if (std::ranges::all_of(term->args(), keep)) return Outcome::kSolved;
    prune(term, [&](std::size_t i) { return keep(term->arg(i)); });
    return Outcome::kPruned;
  }
  Outcome outcome = Outcome::kSolved;
  for (Term arg : term->args()) {
    const Outcome inner = inspect(pattern, arg, depth + (term->is_lambda() ? 1 : 0),
                                  under_variable || term->is_flex());
    if (inner == Outcome::kFailed || inner == Outcome::kPruned) return inner;
    if (inner == Outcome::kStuck) outcome = inner;
  }
  return outcome;
}

template <class Keep>
void PatternUnifier::prune(Term flex, const Keep& keep) {
  std::vector<Type> binders;
  std::vector<Type> kept_types;
  std::vector<Term> kept;
  for (std::size_t i = 0; i < flex->arity; ++i) {
    binders.push_back(flex->arg(i)->type);
    if (!keep(i)) continue;
    kept_types.push_back(binders.back());
    kept.push_back(bank_.bound(flex->arity - 1 - i, binders.back()));
  }
  Term narrower = substitution_.fresh_variable(bank_.types().arrow(kept_types, flex->type));
  bind(flex, bank_.lambda(binders, bank_.apply(narrower, kept)));
}

void PatternUnifier::bind(Term flex, Term value) {
  substitution_.bind(flex->index(), kResult, {value});
  bound_something_ = true;
}

}  // namespace pride
