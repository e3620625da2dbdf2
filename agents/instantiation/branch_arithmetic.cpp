#include "agents/instantiation/branch_arithmetic.hpp"

#include <algorithm>

#include "core/arithmetic/products.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

// The reasons from here on number the assumptions.
constexpr Congruence::Reason kAssumed = 1 << 30;
constexpr int kMostConflicts = 16;
// A few case splits within the solver often find whole values, and spare as many rounds.
constexpr int kQuickSplits = 12;

}  // namespace

bool BranchArithmetic::find_numbers() {
  numbers_.clear();
  for (Node node = 0; node < branch_.size(); ++node) {
    if (!is_numeric(branch_.term(node)->type)) continue;
    numbers_.push_back(node);
    meter_.tick(4);
    comparisons_.polynomial_of(branch_.term(node));
  }
  values_.clear();
  assumptions_.clear();
  return !numbers_.empty();
}

void BranchArithmetic::find_conflicts() {
  solver_.undo(0);
  sources_.clear();
  meter_.tick(3 * ground_.branch().size());
  for (const Claim claim : ground_.branch()) {
    if (const Comparisons::Meaning* meaning = comparisons_.meaning_of(claim))
      assume(meaning->row, {0, 0, claim});
  }
  for (const Node node : numbers_) {
    const std::optional<Congruence::Merge> edge = branch_.congruence_at(node);
    if (!edge ||
        (algebra_.is_linear(branch_.term(node)) && algebra_.is_linear(branch_.term(edge->second))))
      continue;
    assume(comparisons_.row_for_equation(branch_.term(node), branch_.term(edge->second)), *edge);
  }
  for (int conflicts = 0; conflicts < kMostConflicts && !solver_.solve(); ++conflicts) {
    add_conflict();
    solver_.relax();
  }
}

void BranchArithmetic::assume(const LinearSolver::Row& row, const Congruence::Merge& source) {
  sources_.push_back(source);
  if (!solver_.assume(row, sources_.size() - 1)) add_conflict();
}

Literal BranchArithmetic::equation_of(const Congruence::Merge& merge) const {
  return {branch_.term(merge.first), branch_.term(merge.second), true};
}

void BranchArithmetic::add_conflict() {
  std::vector<Claim> claims;
  for (const Simplex::Share& share : solver_.conflict()) {
    Congruence::Merge& source = sources_[share.tag];
    if (source.reason == 0) {
      source.reason = ground_.claim_of(equation_of(source));
      std::vector<Claim> reasons{-source.reason};
      branch_.explain(source.first, source.second, reasons);
      ground_.add_conflict(Rule::kConfrontation, std::move(reasons));
    }
    claims.push_back(source.reason);
  }
  comparisons_.add_conflict(std::move(claims));
}

void BranchArithmetic::choose_values() {
  if (const std::optional<Polynomial> part = solver_.fraction(fractions_)) {
    ++fractions_;
    const Constraint low{solver_.value(*part).floor() - *part, Sign::kNonNegative};
    solver_.search(kQuickSplits);
    solver_.solve();
    if (!solver_.is_whole()) comparisons_.add_guess({low, low.negated()});
  }
  solver_.shake(random_);
  for (const LinearSolver::Tag tag : solver_.collisions()) {
    const Claim claim = sources_[tag].reason;
    comparisons_.add_trichotomy(ground_.literal_of(-claim), claim);
  }
  meter_.tick(15 * numbers_.size());
  for (const Node node : numbers_) {
    Term term = branch_.term(node);
    values_.assign(node, term->type, solver_.value(comparisons_.polynomial_of(term)));
  }
}

void BranchArithmetic::merge_by_value(const std::vector<Node>& nodes) {
  meter_.tick(8 * nodes.size());
  // By the first node with the value, the first of these.
  std::vector<Node> firsts(branch_.size(), Congruence::kAbsent);
  for (const Node node : nodes) {
    Node& first = firsts[values_.node_with(branch_.term(node)->type, values_[node])];
    if (first == Congruence::kAbsent) first = node;
    if (branch_.leader(first) == branch_.leader(node)) continue;
    assumptions_.push_back({first, node, 0});
    branch_.merge({first, node, kAssumed + static_cast<int>(assumptions_.size()) - 1});
  }
}

void BranchArithmetic::merge_arguments() {
  std::vector<Node> arguments;
  meter_.tick(2 * branch_.size());
  for (Node node = 0; node < branch_.size(); ++node) {
    Term term = branch_.term(node);
    if (is_equation(term) || algebra_.is_linear(term) || branch_.is_duplicate(node)) continue;
    for (const Node arg : branch_.args(node)) {
      if (is_numeric(branch_.term(arg)->type)) arguments.push_back(arg);
    }
  }
  merge_by_value(arguments);
  for (const Node node : numbers_) {
    const std::optional<Congruence::Merge> edge = branch_.congruence_at(node);
    if (!edge || values_[node] == values_[edge->second]) continue;
    std::vector<Congruence::Reason> reasons;
    branch_.explain(node, edge->second, reasons);
    claim_assumptions(reasons);
  }
}

void BranchArithmetic::merge_other_numbers() { merge_by_value(numbers_); }

void BranchArithmetic::claim_assumptions(std::vector<Congruence::Reason>& reasons) {
  for (Congruence::Reason& reason : reasons) {
    if (reason < kAssumed) continue;
    Congruence::Merge& assumption = assumptions_[reason - kAssumed];
    if (assumption.reason == 0) {
      const Literal equation = equation_of(assumption);
      comparisons_.add_trichotomy(
          equation, std::ranges::max(equation.left, equation.right, {}, &TermNode::id));
      assumption.reason = ground_.claim_of(equation);
    }
    reason = assumption.reason;
  }
}

void BranchArithmetic::refine_products(std::size_t most_lemmas) {
  ProductLemmas lemmas(algebra_, solver_);
  if (most_lemmas == 0 || lemmas.is_exact()) return;
  for (const Claim claim : ground_.branch()) {
    const Comparisons::Meaning* meaning = comparisons_.meaning_of(claim);
    if (meaning != nullptr && !meaning->is_guess) lemmas.add_fact(meaning->constraint);
  }
  for (const Node node : numbers_) {
    Term term = branch_.term(node);
    if (algebra_.operation_of(term) == Operation::kProduct)
      lemmas.add_product(comparisons_.polynomial_of(term->arg(0)),
                         comparisons_.polynomial_of(term->arg(1)));
  }
  for (const std::vector<Constraint>& clause : lemmas.best(most_lemmas, refinements_++))
    comparisons_.add_guess(clause);
}

}  // namespace pride
