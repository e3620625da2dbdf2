#include "core/calculus/ground_bounds.hpp"

#include <algorithm>

namespace pride {
namespace {

constexpr std::size_t kQuestionsPerSolver = 300;

}  // namespace

void GroundBounds::add(const OrderedClause& clause) {
  if (clause.literals().size() != 1) return;
  const Literal& unit = clause.literals()[0];
  if (unit.is_ground() && algebra_.is_comparison(unit) && (unit.positive || unit.is_atom()))
    assume(clause);
}

void GroundBounds::assume(const OrderedClause& clause) {
  const std::size_t mark = solver_->mark();
  if (solver_->assume(algebra_.constraint_of(clause.literals()[0]), units_.size())) {
    units_.push_back({&clause, mark});
  } else {
    solver_->undo(mark);
  }
}

void GroundBounds::forget_retired() {
  algebra_.bank().meter().tick(units_.size() / 4);
  auto first = std::ranges::find_if(units_, [](const Unit& unit) { return unit.clause->retired; });
  if (questions_ > kQuestionsPerSolver + units_.size()) {
    solver_.emplace(algebra_);
    questions_ = 0;
    first = units_.begin();
  }
  if (first == units_.end()) return;
  solver_->undo(first->mark);
  const std::vector<Unit> later(first, units_.end());
  units_.erase(first, units_.end());
  for (const Unit& unit : later) {
    if (!unit.clause->retired) assume(*unit.clause);
  }
}

Effect GroundBounds::simplify(Draft& draft) {
  for (std::size_t i = 0; i < draft.literals.size() && !units_.empty(); ++i) {
    const Literal literal = draft.literals[i];
    if (!literal.is_ground() || !algebra_.is_comparison(literal)) continue;
    forget_retired();
    // An unknown that no unit has is free, and its term may not stay in the bank.
    const Constraint constraint = algebra_.constraint_of(literal);
    if (!std::ranges::all_of(constraint.polynomial.monomials(), [&](const Monomial& monomial) {
          return solver_->knows(monomial.factors);
        }))
      continue;

    ++questions_;
    const std::size_t mark = solver_->mark();
    if (literal.is_atom() && !solver_->assume(constraint.negated(), units_.size())) {
      cite_conflict(draft);
      solver_->undo(mark);
      return Effect::kRedundant;
    }
    solver_->undo(mark);
    const bool is_possible = solver_->assume(constraint, units_.size()) && solver_->solve();
    std::vector<Literal> lemma = is_possible ? std::vector<Literal>() : cite_conflict(draft);
    solver_->undo(mark);
    if (is_possible) continue;
    lemma.push_back(literal.negated());
    draft.cite(recorder_.derive(Rule::kArithmetic, lemma, {}));
    draft.erase(i);
    draft.conclude(Rule::kUnitCut);
    return Effect::kChanged;
  }
  return Effect::kNone;
}

std::vector<Literal> GroundBounds::cite_conflict(Draft& draft) {
  std::vector<Literal> denials;
  for (const auto& [tag, weight] : solver_->conflict()) {
    if (tag == units_.size()) continue;
    draft.cite(units_[tag].clause->step);
    denials.push_back(units_[tag].clause->literals()[0].negated());
  }
  return denials;
}

}  // namespace pride
