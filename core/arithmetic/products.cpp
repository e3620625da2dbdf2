#include "core/arithmetic/products.hpp"

#include <algorithm>
#include <iterator>

namespace pride {
namespace {

// What makes a lemma dear.
constexpr std::size_t kCostOfSign = 0;
constexpr std::size_t kCostOfMultiple = 2;
constexpr std::size_t kCostOfOrder = 3;
constexpr std::size_t kCostOfTangent = 8;
constexpr std::size_t kCostOfNewMonomial = 5;

constexpr std::size_t kMostNewMonomials = 3;
constexpr Work kEffortPerKind = 30'000;
// Tangents at longer numbers only lead to longer ones yet.
constexpr int kLargestCoordinate = 1 << 20;

// Null unless the divisor divides the monomial.
std::optional<Factors> quotient(const Factors& monomial, const Factors& divisor) {
  if (!std::ranges::includes(monomial, divisor, precedes)) return std::nullopt;
  Factors rest;
  std::ranges::set_difference(monomial, divisor, std::back_inserter(rest), precedes);
  return rest;
}

Polynomial product_of(const Factors& factors) {
  return factors.empty() ? Polynomial(Rational(1)) : Polynomial(factors);
}

}  // namespace

ProductLemmas::ProductLemmas(Algebra& algebra, const LinearSolver& solver)
    : meter_(algebra.bank().meter()), solver_(solver) {
  if (!solver.has_products()) return;
  for (const Factors& monomial : solver.monomials()) {
    meter_.tick(10);
    present_.insert(monomial);
    if (monomial.size() == 1) continue;
    products_.push_back(monomial);
    degree_ = std::max(degree_, monomial.size());
    if (solver.value(monomial) == exact_value(monomial)) continue;
    wrong_.push_back(monomial);
    involved_.insert(monomial.begin(), monomial.end());
  }
}

Rational ProductLemmas::exact_value(const Factors& factors) const {
  Rational product = 1;
  for (Term factor : factors) product *= solver_.value(Factors{factor});
  meter_.tick(25 * product.excess());
  return product;
}

Rational ProductLemmas::value(const Polynomial& polynomial) const {
  Rational sum = polynomial.constant();
  for (const auto& [coefficient, factors] : polynomial.monomials())
    sum +=
        coefficient * (present_.contains(factors) ? solver_.value(factors) : exact_value(factors));
  return sum;
}

Constraint ProductLemmas::sign_of(const Polynomial& polynomial) const {
  const int sign = value(polynomial).sign();
  return {sign < 0 ? -polynomial : polynomial, sign == 0 ? Sign::kZero : Sign::kPositive};
}

void ProductLemmas::consider(const Constraint& left, const Constraint& right, std::size_t cost) {
  meter_.tick(25 * (1 + left.polynomial.monomials().size()) *
              (1 + right.polynomial.monomials().size()));
  const Constraint product = left * right;
  const std::size_t novelty =
      std::ranges::count_if(product.polynomial.monomials(),
                            [&](const Monomial& each) { return !present_.contains(each.factors); });
  if (novelty > kMostNewMonomials || has_sign(value(product.polynomial), product.sign)) return;
  if (product.polynomial.degree() > degree_) cost += kCostOfNewMonomial;
  candidates_.push_back(
      {cost + kCostOfNewMonomial * novelty, {product, left.negated(), right.negated()}});
}

// With the signs that they have. Of zero, a weak sign is often enough, and says more.
void ProductLemmas::consider(const Polynomial& left, const Polynomial& right, std::size_t cost) {
  if (left.is_constant() || right.is_constant()) return;
  const auto weak_signs = [&](const Polynomial& polynomial) {
    const int sign = value(polynomial).sign();
    std::vector<Constraint> signs;
    if (sign >= 0) signs.push_back({polynomial, Sign::kNonNegative});
    if (sign <= 0) signs.push_back({-polynomial, Sign::kNonNegative});
    return signs;
  };
  const std::size_t before = candidates_.size();
  for (const Constraint& one : weak_signs(left)) {
    for (const Constraint& other : weak_signs(right)) consider(one, other, cost);
  }
  if (candidates_.size() == before) consider(sign_of(left), sign_of(right), cost);
}

void ProductLemmas::add_fact(const Constraint& fact) {
  const auto is_involved = [&](const Monomial& monomial) {
    return std::ranges::any_of(monomial.factors,
                               [&](Term each) { return involved_.contains(each); });
  };
  meter_.tick(4);
  if (fact.sign != Sign::kNonZero && std::ranges::any_of(fact.polynomial.monomials(), is_involved))
    facts_.push_back(fact);
}

void ProductLemmas::add_product(const Polynomial& left, const Polynomial& right) {
  consider(left, right, kCostOfSign);
}

void ProductLemmas::consider_signs(const Factors& monomial) {
  for (std::size_t i = 0; i < monomial.size(); ++i) {
    if (i > 0 && monomial[i] == monomial[i - 1]) continue;
    const Polynomial factor = Polynomial::unknown(monomial[i]);
    const Polynomial rest(*quotient(monomial, {monomial[i]}));
    consider(factor, rest, kCostOfSign);
    for (const Rational unit : {1, -1}) {
      consider(factor + unit, rest, kCostOfOrder + 1);
      consider(factor, rest + unit, kCostOfOrder + 1);
    }
  }
}

// Against the monomials with a factor in common, and within a square.
void ProductLemmas::consider_order(const Factors& monomial) {
  if (monomial.size() == 2 && monomial[0] != monomial[1]) {
    for (const Rational sign : {1, -1}) {
      const Polynomial root =
          Polynomial::unknown(monomial[0]) + Polynomial::unknown(monomial[1]) * sign;
      consider(root, root, kCostOfOrder);
    }
  }
  for (const Factors& other : products_) {
    meter_.tick(4);
    if (!has_time()) return;
    Factors common;
    std::ranges::set_intersection(monomial, other, std::back_inserter(common), precedes);
    if (common.empty() || other == monomial) continue;
    consider(product_of(*quotient(monomial, common)) - product_of(*quotient(other, common)),
             Polynomial(common), kCostOfOrder);
  }
}

// By a monomial that turns one of its own into one that is present, or by another fact.
void ProductLemmas::consider_multiples(const Constraint& fact) {
  std::unordered_set<Factors, FactorsHash> tried;
  for (const Monomial& own : fact.polynomial.monomials()) {
    for (const Factors& product : products_) {
      meter_.tick(4);
      if (!has_time()) return;
      const std::optional<Factors> factor = quotient(product, own.factors);
      if (!factor || factor->empty() || !tried.insert(*factor).second) continue;
      Constraint sign = sign_of(Polynomial(*factor));
      if (fact.sign != Sign::kPositive) sign.sign = Sign::kNonNegative;
      consider(fact, sign, kCostOfMultiple);
    }
  }
  for (const Constraint* other = facts_.data(); other <= &fact && has_time(); ++other) {
    meter_.tick();
    if (fact.sign != Sign::kZero && other->sign != Sign::kZero &&
        fact.polynomial.degree() + other->polynomial.degree() <= degree_)
      consider(fact, *other, kCostOfMultiple);
  }
}

// At the coarsest grid that cuts the solution off.
void ProductLemmas::consider_tangents(const Factors& monomial, std::size_t cost) {
  const Polynomial factor = Polynomial::unknown(monomial[0]);
  const Polynomial rest(*quotient(monomial, {monomial[0]}));
  const Rational x = value(factor);
  const Rational y = value(rest);
  if (x.abs() > kLargestCoordinate || y.abs() > Rational(kLargestCoordinate) * kLargestCoordinate)
    return;
  const std::size_t before = candidates_.size();
  for (int parts = 1; parts < kLargestCoordinate && candidates_.size() == before; parts *= 4) {
    const auto around = [&](const Rational& point) {
      std::vector<Rational> marks{(point * parts).floor() / parts};
      if (marks[0] != point) marks.push_back(marks[0] + Rational(1) / parts);
      return marks;
    };
    for (const Rational& a : around(x)) {
      for (const Rational& b : around(y)) consider(factor - a, rest - b, cost);
    }
  }
}

std::vector<ProductLemmas::Lemma> ProductLemmas::best(std::size_t count, std::size_t turn) {
  // Each turn starts elsewhere, since there may not be time for all.
  const auto for_some = [&](const auto& items, const auto& treat) {
    deadline_ = meter_.work() + kEffortPerKind;
    for (std::size_t i = 0; i < items.size() && has_time(); ++i)
      treat(items[(i + 7 * turn) % items.size()]);
  };
  for_some(wrong_, [&](const Factors& monomial) { consider_signs(monomial); });
  for_some(facts_, [&](const Constraint& fact) { consider_multiples(fact); });
  for_some(wrong_, [&](const Factors& monomial) { consider_order(monomial); });
  const std::size_t cost = turn % 4 == 3 ? kCostOfMultiple : kCostOfTangent;
  for_some(wrong_, [&](const Factors& monomial) { consider_tangents(monomial, cost); });

  std::ranges::stable_sort(candidates_, {}, &Candidate::cost);
  std::vector<Lemma> lemmas;
  for (Candidate& candidate : candidates_) {
    if (lemmas.size() == count || candidate.cost > candidates_[0].cost + kCostOfNewMonomial) break;
    const auto has_conclusion = [&](const Lemma& known) { return known[0] == candidate.lemma[0]; };
    if (std::ranges::none_of(lemmas, has_conclusion)) lemmas.push_back(std::move(candidate.lemma));
  }
  return lemmas;
}

}  // namespace pride
