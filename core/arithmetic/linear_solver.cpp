#include "core/arithmetic/linear_solver.hpp"

#include <algorithm>

#include "core/arithmetic/lattice.hpp"

namespace pride {

using Variable = Simplex::Variable;

Variable LinearSolver::add_variable(bool is_whole, const Factors& factors,
                                    Simplex::Sum definition) {
  factors_.push_back(factors);
  return simplex_.add_variable(is_whole, std::move(definition));
}

Variable LinearSolver::variable_for(const Factors& factors) {
  algebra_.bank().meter().tick(6 * factors.size());
  if (const auto known = monomials_.find(factors); known != monomials_.end()) return known->second;
  for (Term factor : factors.size() > 1 ? Terms(factors) : Terms()) variable_for({factor});
  has_products_ |= factors.size() > 1;
  return monomials_[factors] = add_variable(algebra_.are_whole(factors), factors, {});
}

void LinearSolver::introduce(const Polynomial& polynomial) {
  for (const Monomial& monomial : polynomial.monomials()) variable_for(monomial.factors);
}

LinearSolver::Row LinearSolver::row_for(const Constraint& constraint) {
  const auto [polynomial, sign] = algebra_.rounded(constraint);
  if (polynomial.is_constant()) return {std::nullopt, polynomial.constant(), 0, sign};
  const Rational scale = polynomial.content() * polynomial.monomials().back().coefficient.sign();
  Simplex::Sum sum;
  for (const auto& [coefficient, factors] : polynomial.monomials())
    sum.push_back({variable_for(factors), coefficient / scale});
  Variable variable = sum[0].variable;
  if (sum.size() > 1) {
    algebra_.bank().meter().tick(40);
    std::ranges::sort(sum);
    const auto [entry, is_new] = sums_.try_emplace(sum);
    if (is_new) entry->second = add_variable(algebra_.has_whole_unknowns(polynomial), {}, sum);
    variable = entry->second;
  }
  return {variable, scale, -polynomial.constant() / scale, sign};
}

bool LinearSolver::assume(const Row& row, Tag tag) {
  if (!row.variable) {
    if (has_sign(row.scale, row.sign)) return true;
    conflict_ = {{tag, 1}};
    return false;
  }
  assumptions_.push_back({row, tag, simplex_.mark()});
  if (row.sign == Sign::kNonZero) return true;
  if (row.sign == Sign::kZero) return add_bound(row, false) && add_bound(row, true);
  return add_bound(row, row.scale < 0);
}

bool LinearSolver::add_bound(const Row& row, bool upper) {
  const int inwards = upper ? -1 : 1;
  const Amount level{row.limit, row.sign == Sign::kPositive ? inwards : 0};
  if (simplex_.add_bound(*row.variable, upper, {level, static_cast<Tag>(mark() - 1)})) return true;
  explain();
  return false;
}

bool LinearSolver::is_feasible() {
  if (simplex_.is_feasible()) return true;
  explain();
  return false;
}

bool LinearSolver::solve() { return is_feasible() && simplex_.solve(); }

void LinearSolver::explain() {
  conflict_.clear();
  for (const auto& [position, weight] : simplex_.conflict())
    conflict_.push_back({assumptions_[position].tag, weight / assumptions_[position].row.scale});
}

void LinearSolver::undo(std::size_t mark) {
  if (mark == assumptions_.size()) return;
  simplex_.undo(assumptions_[mark].mark);
  assumptions_.erase(assumptions_.begin() + static_cast<std::ptrdiff_t>(mark), assumptions_.end());
}

Rational LinearSolver::value(const Factors& factors) const {
  algebra_.bank().meter().tick(6);
  const auto known = monomials_.find(factors);
  return known == monomials_.end() ? 0 : simplex_.value(known->second);
}

Rational LinearSolver::value(const Polynomial& polynomial) const {
  Rational sum = polynomial.constant();
  for (const auto& [coefficient, factors] : polynomial.monomials())
    sum += coefficient * value(factors);
  return sum;
}

bool LinearSolver::collides(const Row& row) const {
  if (row.sign != Sign::kNonZero) return false;
  const Simplex::Sum& definition = simplex_.definition(*row.variable);
  algebra_.bank().meter().tick(4 + 4 * definition.size());
  Rational sum = definition.empty() ? simplex_.value(*row.variable) : 0;
  for (const auto& [variable, coefficient] : definition)
    sum += coefficient * simplex_.value(variable);
  return sum == row.limit;
}

std::vector<LinearSolver::Tag> LinearSolver::collisions() const {
  std::vector<Tag> tags;
  for (const Assumption& assumption : assumptions_) {
    if (collides(assumption.row)) tags.push_back(assumption.tag);
  }
  return tags;
}

// Those of monomials, in order.
std::vector<Variable> LinearSolver::variables_in_use() const {
  algebra_.bank().meter().tick(4 * assumptions_.size() + factors_.size());
  std::vector<bool> is_used(factors_.size());
  for (const Assumption& assumption : assumptions_) {
    is_used[*assumption.row.variable] = true;
    for (const Simplex::Summand& summand : simplex_.definition(*assumption.row.variable))
      is_used[summand.variable] = true;
  }
  std::vector<Variable> variables;
  for (Variable variable = factors_.size(); variable-- > 0;) {
    const Factors& factors = factors_[variable];
    if (!is_used[variable] || factors.empty()) continue;
    variables.push_back(variable);
    for (Term factor : factors.size() > 1 ? Terms(factors) : Terms())
      is_used[monomials_.at({factor})] = true;
  }
  std::ranges::reverse(variables);
  return variables;
}

std::vector<Factors> LinearSolver::monomials() const {
  std::vector<Factors> monomials;
  for (const Variable variable : variables_in_use()) monomials.push_back(factors_[variable]);
  return monomials;
}

// The whole sums that are at a bound, and that shared variables link to the seed.
std::vector<Simplex::Sum> LinearSolver::tight_sums(Variable seed, bool only_equations) const {
  constexpr std::size_t kMostSums = 100;
  std::vector<Simplex::Sum> waiting;
  for (const Variable variable : simplex_.bounded()) {
    if (!simplex_.is_whole(variable)) continue;
    const auto is_tight = [&](bool upper) {
      const std::optional<Simplex::Bound>& bound = simplex_.bound(variable, upper);
      return bound && bound->level.standard == simplex_.value(variable);
    };
    if (only_equations ? !is_tight(false) || !is_tight(true) : !is_tight(false) && !is_tight(true))
      continue;
    const Simplex::Sum& definition = simplex_.definition(variable);
    waiting.push_back(definition.empty() ? Simplex::Sum{{variable, 1}} : definition);
  }
  std::vector<bool> is_reached(factors_.size());
  is_reached[seed] = true;
  const auto is_linked = [&](const Simplex::Summand& each) { return is_reached[each.variable]; };
  std::vector<Simplex::Sum> sums;
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    algebra_.bank().meter().tick(2 * waiting.size());
    for (Simplex::Sum& sum : waiting) {
      if (sums.size() == kMostSums || std::ranges::none_of(sum, is_linked)) continue;
      for (const Simplex::Summand& summand : sum) is_reached[summand.variable] = true;
      sums.push_back(std::exchange(sum, {}));
      has_grown = true;
    }
  }
  return sums;
}

std::vector<Variable> LinearSolver::fractional_variables() const {
  std::vector<Variable> fractional = variables_in_use();
  std::erase_if(fractional, [&](Variable variable) {
    return !simplex_.is_whole(variable) || simplex_.value(variable).is_integer();
  });
  return fractional;
}

std::optional<Polynomial> LinearSolver::fraction(std::size_t turn) const {
  // Steeper cuts make the numbers explode.
  constexpr int kSteepest = 1000;
  const std::vector<Variable> fractional = fractional_variables();
  if (fractional.empty()) return std::nullopt;
  const Variable seed = fractional[turn / 2 % fractional.size()];
  const bool tries_cut = turn % 2 == 1;
  for (const bool only_equations : {true, false}) {
    if (!only_equations && !tries_cut) break;
    const Simplex::Sum sum =
        forced_fraction(algebra_.bank().meter(), tight_sums(seed, only_equations),
                        [&](Variable variable) { return simplex_.value(variable); });
    Polynomial polynomial;
    bool is_steep = false;
    for (const auto& [variable, coefficient] : sum) {
      polynomial = polynomial + Polynomial(factors_[variable]) * coefficient;
      is_steep |= coefficient.abs() > kSteepest;
    }
    if (!sum.empty() && (only_equations || !is_steep)) return polynomial;
  }
  return Polynomial(factors_[seed]);
}

LinearSolver::Answer LinearSolver::search(int splits) { return branch(splits); }

LinearSolver::Answer LinearSolver::branch(int& splits) {
  if (!solve()) return Answer::kInfeasible;
  std::vector<Row> cases;
  if (const std::optional<Polynomial> part = fraction(fractions_++)) {
    const Constraint low{value(*part).floor() - *part, Sign::kNonNegative};
    cases = {row_for(low), row_for(low.negated())};
    if (value(*part) < 0) std::swap(cases[0], cases[1]);
  } else {
    const auto found = std::ranges::find_if(
        assumptions_, [&](const Assumption& assumption) { return collides(assumption.row); });
    if (found == assumptions_.end()) return Answer::kSolved;
    const Row& row = found->row;
    for (const int side : {1, -1}) {
      cases.push_back(simplex_.is_whole(*row.variable)
                          ? Row{row.variable, side, row.limit + side, Sign::kNonNegative}
                          : Row{row.variable, side, row.limit, Sign::kPositive});
    }
  }
  if (splits-- <= 0) return Answer::kUnknown;
  const std::size_t before = mark();
  for (const Row& row : cases) {
    const Answer answer = assume(row, 0) ? branch(splits) : Answer::kInfeasible;
    undo(before);
    if (answer != Answer::kInfeasible) return answer;
  }
  return Answer::kInfeasible;
}

void LinearSolver::shake(std::mt19937_64& random) {
  std::vector<bool> is_pinned(factors_.size());
  for (const Variable variable : variables_in_use()) {
    if (factors_[variable].size() == 1) continue;
    is_pinned[variable] = true;
    for (Term factor : factors_[variable]) is_pinned[monomials_.at({factor})] = true;
  }
  simplex_.shake(random, is_pinned);
}

std::size_t LinearSolver::bytes() const {
  constexpr std::size_t kBytesPerVariable = 250;
  return simplex_.bytes() + factors_.size() * kBytesPerVariable +
         assumptions_.capacity() * sizeof(Assumption);
}

}  // namespace pride
