#include "core/arithmetic/projection.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/arithmetic/linear_solver.hpp"

namespace pride {
namespace {

constexpr int kMostSplits = 30;

bool is_variable(Term term) { return term->is_variable(); }

bool is_ground(const Polynomial& polynomial) {
  return std::ranges::none_of(polynomial.monomials(), [](const Monomial& monomial) {
    return std::ranges::any_of(monomial.factors, is_variable);
  });
}

class Projection {
 public:
  Projection(Algebra& algebra, std::vector<Constraint> constraints,
             FunctionRef<Rational(Term)> value_of)
      : algebra_(algebra), constraints_(std::move(constraints)) {
    for (const Constraint& constraint : constraints_) {
      for (const Monomial& monomial : constraint.polynomial.monomials()) {
        for (Term unknown : monomial.factors) {
          algebra.bank().meter().tick(30);
          if (values_.contains(unknown)) continue;
          values_[unknown] = is_variable(unknown) ? 0 : value_of(unknown);
          if (is_variable(unknown)) variables_.push_back(unknown);
        }
      }
    }
  }

  bool find_numbers() {
    algebra_.bank().meter().tick(100);
    LinearSolver solver(algebra_);
    for (const auto& [polynomial, sign] : constraints_) {
      if (!solver.assume({with_values(polynomial), sign}, 0)) return false;
    }
    if (solver.search(kMostSplits) != LinearSolver::Answer::kSolved) return false;
    for (Term variable : variables_) values_[variable] = solver.value(Factors{variable});
    return true;
  }

  std::vector<SolvedVariable> generalise() {
    for (Constraint& constraint : constraints_) {
      if (constraint.sign != Sign::kNonZero) continue;
      constraint = {constraint.polynomial * Rational(value(constraint.polynomial).sign()),
                    Sign::kPositive};
    }
    std::vector<std::pair<Term, Polynomial>> choices;
    while (!variables_.empty()) {
      const auto [variable, choice] = choose();
      std::erase(variables_, variable);
      algebra_.bank().meter().tick(60 * (constraints_.size() + choices.size()));
      for (Constraint& constraint : constraints_)
        constraint.polynomial = constraint.polynomial.substitute(variable, choice);
      for (auto& [earlier, polynomial] : choices)
        polynomial = polynomial.substitute(variable, choice);
      choices.emplace_back(variable, choice);
    }
    std::vector<SolvedVariable> solutions;
    for (const auto& [variable, polynomial] : choices)
      solutions.push_back({variable, algebra_.term_for(polynomial, variable->type)});
    return solutions;
  }

 private:
  struct Limit {
    Polynomial polynomial;
    bool is_strict;
  };

  // Only the variables stay.
  Polynomial with_values(const Polynomial& polynomial) const {
    Polynomial result = polynomial.constant();
    for (const auto& [coefficient, factors] : polynomial.monomials()) {
      Polynomial product = coefficient;
      for (Term factor : factors)
        product =
            product * (is_variable(factor) ? Polynomial::unknown(factor) : values_.at(factor));
      result = result + product;
    }
    return result;
  }

  Rational value(const Polynomial& polynomial) const {
    Rational sum = polynomial.constant();
    for (const auto& [coefficient, factors] : polynomial.monomials()) {
      Rational product = coefficient;
      for (Term factor : factors) product *= values_.at(factor);
      sum += product;
    }
    return sum;
  }

  // Equations come first, and a number is the last resort.
  std::pair<Term, Polynomial> choose() {
    for (const Constraint& constraint : constraints_) {
      for (Term variable : constraint.sign == Sign::kZero ? Terms(variables_) : Terms()) {
        const std::optional<Polynomial> root = root_of(constraint.polynomial, variable);
        if (std::optional<Polynomial> fitting = root ? fit(*root, variable, false) : root)
          return {variable, *fitting};
      }
    }
    for (Term variable : variables_) {
      if (std::optional<Polynomial> choice = between_bounds(variable)) return {variable, *choice};
    }
    return {variables_[0], values_.at(variables_[0])};
  }

  // None unless the variable has a number for its coefficient.
  static std::optional<Polynomial> root_of(const Polynomial& polynomial, Term variable) {
    const Rational coefficient = polynomial.coefficient_of(variable);
    if (coefficient.is_zero()) return std::nullopt;
    Polynomial root = Polynomial::unknown(variable) - polynomial * (1 / coefficient);
    return root.has(variable) ? std::nullopt : std::optional(root);
  }

  // The polynomial in the type of the variable, rounded if need be.
  std::optional<Polynomial> fit(const Polynomial& polynomial, Term variable, bool upwards) {
    if (!Algebra::is_narrower(variable->type, algebra_.type_of(polynomial))) return polynomial;
    if (variable->type != algebra_.integer() || !is_ground(polynomial)) return std::nullopt;
    return upwards ? -floor_of(-polynomial) : floor_of(polynomial);
  }

  Polynomial floor_of(const Polynomial& polynomial) {
    if (polynomial.is_constant()) return polynomial.constant().floor();
    const Rational divisor =
        Rational::common_measure(polynomial.content(), polynomial.constant()).denominator();
    const Polynomial dividend = polynomial * divisor;
    Type integer = algebra_.integer();
    Term whole = algebra_.type_of(dividend) == integer
                     ? algebra_.apply(Operation::kQuotientE, algebra_.term_for(dividend, integer),
                                      algebra_.number(divisor, integer))
                     : algebra_.apply(Operation::kToInt,
                                      algebra_.term_for(polynomial, algebra_.type_of(polynomial)));
    values_[whole] = value(polynomial).floor();
    return Polynomial::unknown(whole);
  }

  std::optional<Polynomial> between_bounds(Term variable) {
    std::optional<Limit> nearest[2];  // below and above
    for (const Constraint& loose : constraints_) {
      if (!loose.polynomial.has(variable)) continue;
      algebra_.bank().meter().tick(80);
      const auto [polynomial, sign] = algebra_.rounded(loose);
      const std::optional<Polynomial> root = root_of(polynomial, variable);
      if (!root || sign == Sign::kZero) return std::nullopt;
      const bool is_above = polynomial.coefficient_of(variable) < 0;
      std::optional<Limit>& known = nearest[is_above ? 1 : 0];
      const int gain = known ? value(*root - known->polynomial).sign() * (is_above ? -1 : 1) : 1;
      if (gain > 0 || (gain == 0 && sign == Sign::kPositive))
        known = {*root, sign == Sign::kPositive};
    }
    const bool is_below = nearest[0].has_value();
    const std::optional<Limit>& limit = nearest[is_below ? 0 : 1];
    if (!limit) return Polynomial();
    if (!limit->is_strict) return fit(limit->polynomial, variable, is_below);
    const Rational step = is_below ? 1 : -1;
    if (variable->type == algebra_.integer()) {
      const std::optional<Polynomial> beyond = fit(limit->polynomial, variable, !is_below);
      return beyond ? *beyond + step : beyond;
    }
    if (!nearest[0] || !nearest[1]) return fit(limit->polynomial + step, variable, false);
    return fit((nearest[0]->polynomial + nearest[1]->polynomial) * (Rational(1) / 2), variable,
               false);
  }

  Algebra& algebra_;
  std::vector<Constraint> constraints_;
  std::vector<Term> variables_;
  std::unordered_map<Term, Rational> values_;
};

}  // namespace

bool is_solvable(const Polynomial& polynomial) {
  return std::ranges::all_of(polynomial.monomials(), [](const Monomial& monomial) {
    const auto open = std::ranges::count(monomial.factors, false, &TermNode::is_ground);
    return open == 0 || (open == 1 && std::ranges::any_of(monomial.factors, is_variable));
  });
}

std::optional<std::vector<SolvedVariable>> solve_for_variables(
    Algebra& algebra, std::vector<Constraint> constraints, FunctionRef<Rational(Term)> value_of) {
  Projection projection(algebra, std::move(constraints), value_of);
  if (!projection.find_numbers()) return std::nullopt;
  return projection.generalise();
}

}  // namespace pride
