// Lemmas that rule out a solution of the linear solver in which a monomial is not the product of
// its factors. Each says that two polynomials with known signs have a product with a known sign:
// that covers signs, monotonicity, tangent planes and multiples of equations.
#pragma once

#include <unordered_set>
#include <vector>

#include "core/arithmetic/linear_solver.hpp"

namespace pride {

class ProductLemmas {
 public:
  using Lemma = std::vector<Constraint>;  // a clause

  ProductLemmas(Algebra& algebra, const LinearSolver& solver);

  // Whether every monomial has the right value.
  bool is_exact() const { return wrong_.empty(); }
  // A constraint that holds, and may be worth multiplying.
  void add_fact(const Constraint& fact);
  // Two polynomials whose product occurs.
  void add_product(const Polynomial& left, const Polynomial& right);
  // The solution breaks each. Successive turns give different kinds of lemma their chance.
  std::vector<Lemma> best(std::size_t count, std::size_t turn);

 private:
  struct Candidate {
    std::size_t cost;
    Lemma lemma;
  };

  Rational exact_value(const Factors& factors) const;
  Rational value(const Polynomial& polynomial) const;
  Constraint sign_of(const Polynomial& polynomial) const;
  void consider(const Constraint& left, const Constraint& right, std::size_t cost);
  void consider(const Polynomial& left, const Polynomial& right, std::size_t cost);
  void consider_signs(const Factors& monomial);
  void consider_order(const Factors& monomial);
  void consider_multiples(const Constraint& fact);
  void consider_tangents(const Factors& monomial, std::size_t cost);
  bool has_time() const { return meter_.work() < deadline_; }

  Meter& meter_;
  const LinearSolver& solver_;
  std::unordered_set<Factors, FactorsHash> present_;
  std::vector<Factors> products_;
  std::vector<Factors> wrong_;
  std::unordered_set<Term> involved_;  // the factors of the wrong ones
  std::size_t degree_ = 0;
  std::vector<Constraint> facts_;
  std::vector<Candidate> candidates_;
  Work deadline_ = 0;
};

}  // namespace pride
