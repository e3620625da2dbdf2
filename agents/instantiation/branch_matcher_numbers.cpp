// Matching and evaluation modulo arithmetic.
#include <algorithm>

#include "agents/instantiation/branch_matcher.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride {

bool BranchMatcher::is_bound(Term pattern) const {
  bool is_bound = true;
  walk(pattern, [&](Term term) {
    is_bound &= !term->is_flex() || value_of(term) != nullptr;
    return is_bound && !term->is_ground();
  });
  return is_bound;
}

// If no term of the class has the pattern's shape, `X + 1` still matches `t` with `X = t - 1`.
bool BranchMatcher::match_calculation(Term pattern, Node target, Then then) {
  std::uint32_t novelty = 0;
  if (is_bound(pattern)) return number(pattern, novelty) != numbers_[target] || then();
  bool has_shape = false;
  if (!match_members(pattern, target, [&] { return has_shape = true, then(); })) return false;
  if (has_shape) return true;

  const Polynomial gap = algebra_.polynomial_of(bindings_.instantiate(pattern)) -
                         algebra_.polynomial_of(branch_.term(target));
  const auto is_open = [](const Monomial& monomial) {
    return !std::ranges::all_of(monomial.factors, &TermNode::is_ground);
  };
  if (std::ranges::count_if(gap.monomials(), is_open) == 1) {
    const auto& [coefficient, factors] = *std::ranges::find_if(gap.monomials(), is_open);
    const Polynomial root = Polynomial(factors) - gap * (1 / coefficient);
    if (factors.size() == 1 && factors[0]->is_variable() &&
        !Algebra::is_narrower(factors[0]->type, algebra_.type_of(root)))
      return bind(factors[0], algebra_.term_for(root, factors[0]->type), then);
  }
  postponed_.emplace_back(pattern, target);
  const bool goes_on = then();
  postponed_.pop_back();
  return goes_on && has_time();
}

bool BranchMatcher::solve(const Schema& schema, Then then) {
  std::uint32_t novelty = 0;
  std::vector<Constraint> constraints;
  for (const auto& [pattern, target] : postponed_) {
    if (is_bound(pattern)) {
      if (number(pattern, novelty) != numbers_[target]) return true;
      continue;
    }
    constraints.push_back(
        algebra_.constraint_of({bindings_.instantiate(pattern), branch_.term(target), true}));
    if (!is_solvable(constraints.back().polynomial)) return true;
  }
  const auto is_open = [&](Term variable) {
    return value_of(variable) == nullptr && is_numeric(variable->type);
  };
  if (std::ranges::none_of(schema.variables, is_open)) return then();
  for (const Literal& literal : schema.step->literals()) {
    if (is_bound(literal.left) && is_bound(literal.right)) {
      if (evaluate(literal, novelty) == Congruence::kTrue) return true;
    } else if (algebra_.is_comparison(literal)) {
      const Constraint denial =
          algebra_.constraint_of({bindings_.instantiate(literal.left),
                                  bindings_.instantiate(literal.right), !literal.positive});
      if (is_solvable(denial.polynomial)) constraints.push_back(denial);
    }
  }
  const auto solutions = solve_for_variables(algebra_, std::move(constraints), [&](Term unknown) {
    return number(unknown, novelty).value_or(0);
  });
  return solutions ? bind_all(*solutions, then) : has_time();
}

bool BranchMatcher::bind_all(std::span<const SolvedVariable> solutions, Then then) {
  if (solutions.empty()) return then();
  return bind(solutions[0].variable, solutions[0].value,
              [&] { return bind_all(solutions.subspan(1), then); });
}

std::optional<Rational> BranchMatcher::number(Term term, std::uint32_t& novelty) {
  bank_.meter().tick(3);
  if (term->is_variable()) term = value_of(term);
  if (const Node node = branch_.node_of(term); node != Congruence::kAbsent) return numbers_[node];
  if (std::optional<Rational> value = algebra_.value_of_numeral(term)) return value;
  const Operation operation = algebra_.operation_of(term);
  if (operation == Operation::kNone) {
    const Node node = evaluate(term, novelty);
    return node == Congruence::kAbsent ? std::nullopt : std::optional(numbers_[node]);
  }
  const std::optional<Rational> left = number(term->arg(0), novelty);
  const std::optional<Rational> right = term->arity == 2 ? number(term->arg(1), novelty) : left;
  if (!algebra_.is_linear(term)) ++novelty;
  if (!left || !right) return std::nullopt;
  bank_.meter().tick(25 * (left->excess() + right->excess()));
  return calculate(operation, *left, *right);
}

BranchMatcher::Node BranchMatcher::evaluate_operation(Term term, std::uint32_t& novelty) {
  if (!term->type->is_bool()) {
    const std::optional<Rational> value = number(term, novelty);
    const Node node = value ? numbers_.node_with(term->type, *value) : Congruence::kAbsent;
    if (node != Congruence::kAbsent) return branch_.leader(node);
    ++novelty;
    return node;
  }
  const std::optional<Rational> left = number(term->arg(0), novelty);
  const std::optional<Rational> right = term->arity == 2 ? number(term->arg(1), novelty) : left;
  if (!left || !right) return Congruence::kAbsent;
  if (*left != *right) ++coincidences_;
  return Congruence::truth_value(holds(algebra_.operation_of(term), *left, *right));
}

BranchMatcher::Node BranchMatcher::compare_numbers(Term left, Term right, std::uint32_t& novelty) {
  const std::array sides{number(left, novelty), number(right, novelty)};
  if (!sides[0] || !sides[1]) return Congruence::kAbsent;
  if (*sides[0] != *sides[1]) ++coincidences_;
  return Congruence::truth_value(*sides[0] == *sides[1]);
}

}  // namespace pride
