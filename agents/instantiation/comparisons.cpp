#include "agents/instantiation/comparisons.hpp"

#include <algorithm>

#include "core/arithmetic/definitions.hpp"

namespace pride {

void Comparisons::update() {
  for (; next_atom_ <= ground_.last_atom(); ++next_atom_) {
    if (algebra_.is_comparison(ground_.literal_of(next_atom_))) add_atom(next_atom_);
  }
}

const Comparisons::Meaning* Comparisons::meaning_of(Claim claim) const {
  const auto found = meanings_.find(claim);
  return found == meanings_.end() ? nullptr : &found->second;
}

void Comparisons::add_atom(Claim atom) {
  workshop_.meter.tick(100);
  const Constraint constraint = algebra_.constraint_of(ground_.literal_of(atom));
  define_unknowns(constraint.polynomial);
  for (const Claim claim : {atom, -atom}) {
    const Constraint meant = algebra_.rounded(claim > 0 ? constraint : constraint.negated());
    meanings_.emplace(claim, Meaning{meant, solver_.row_for(meant), guesses_.contains(atom)});
    if (meant.truth() == false) add_conflict({claim});
  }
  if (meanings_.at(atom).row.variable) order_bound(atom);
}

// Links the atom to its neighbours, so that the SAT solver needs no round to learn that.
void Comparisons::order_bound(Claim atom) {
  const bool is_equation = meanings_.at(atom).row.sign == Sign::kZero;
  const Claim claim = is_equation || meanings_.at(atom).row.scale < 0 ? atom : -atom;
  const LinearSolver::Row& row = meanings_.at(claim).row;
  const Amount level{row.limit, row.sign == Sign::kPositive ? -1 : 0};
  std::map<Amount, Claim>& ceilings = ceilings_[*row.variable];
  const auto above = ceilings.lower_bound(level);
  if (above != ceilings.end()) add_conflict({claim, -above->second});
  if (!is_equation && above != ceilings.end() && above->first == level)
    return add_conflict({above->second, -claim});
  if (above != ceilings.begin())
    add_conflict({std::prev(above)->second, is_equation ? claim : -claim});
  if (!is_equation) ceilings.emplace(level, claim);
}

// The `$floor` that `$is_int` stands for is on no branch, but its operand is.
void Comparisons::define_unknowns(const Polynomial& polynomial) {
  for (const Monomial& monomial : polynomial.monomials()) {
    for (Term unknown : monomial.factors) {
      if (algebra_.operation_of(unknown) == Operation::kNone || !defined_.insert(unknown).second)
        continue;
      for (const std::vector<Literal>& clause : definition_of(algebra_, unknown)) {
        ground_.add(workshop_.recorder.derive(Rule::kArithmeticDefinition, clause, {}),
                    unknown->arg(0));
      }
    }
  }
}

const Polynomial& Comparisons::polynomial_of(Term number) {
  if (const auto known = polynomials_.find(number); known != polynomials_.end())
    return known->second;
  const Polynomial polynomial = algebra_.polynomial_of(number);
  define_unknowns(polynomial);
  solver_.introduce(polynomial);
  return polynomials_[number] = polynomial;
}

const LinearSolver::Row& Comparisons::row_for_equation(Term left, Term right) {
  workshop_.meter.tick(15);
  if (left->id < right->id) std::swap(left, right);
  if (const auto known = equations_.find({left, right}); known != equations_.end())
    return known->second;
  return equations_[{left, right}] =
             solver_.row_for({polynomial_of(left) - polynomial_of(right), Sign::kZero});
}

const Step* Comparisons::lemma(std::vector<Literal> literals,
                               const std::vector<Constraint>& others) {
  const Claim last_old = ground_.last_atom();
  for (const Constraint& constraint : others) {
    const Literal literal = algebra_.literal_for(constraint);
    if (literal.left->is_true() || std::ranges::count(literals, literal) > 0) continue;
    literals.push_back(literal);
    if (const Claim atom = std::abs(ground_.claim_of(literal)); atom > last_old)
      guesses_.insert(atom);
  }
  return workshop_.recorder.derive(Rule::kArithmetic, literals, {});
}

const Step* Comparisons::trichotomy(const Literal& equation) {
  const Polynomial difference = algebra_.constraint_of(equation).polynomial;
  return lemma({equation}, {{difference, Sign::kPositive}, {-difference, Sign::kPositive}});
}

void Comparisons::add_guess(const std::vector<Constraint>& clause) {
  Term newest = nullptr;
  for (const Constraint& constraint : clause) {
    if (algebra_.rounded(constraint).truth() == true) return;
    for (const Monomial& monomial : constraint.polynomial.monomials()) {
      for (Term unknown : monomial.factors) {
        if (algebra_.operation_of(unknown) != Operation::kNone) unknown = unknown->arg(0);
        if (newest == nullptr || unknown->id > newest->id) newest = unknown;
      }
    }
  }
  ground_.add(lemma({}, clause), newest);
}

void Comparisons::add_conflict(std::vector<Claim> claims) {
  ground_.add_conflict(Rule::kArithmetic, std::move(claims));
}

std::size_t Comparisons::bytes() const {
  constexpr std::size_t kBytesPerEntry = 350;
  return (meanings_.size() + polynomials_.size() + equations_.size()) * kBytesPerEntry;
}

}  // namespace pride
