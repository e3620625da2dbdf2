#include "agents/instantiation/running_theories.hpp"

#include <algorithm>

#include "core/term/theory.hpp"

namespace pride {

RunningTheories::RunningTheories(Algebra& algebra, GroundClauses& ground)
    : algebra_(algebra), ground_(ground), closure_(algebra.bank(), true), solver_(algebra) {
  closure_.clear();
}

void RunningTheories::take_new_atoms() {
  TermBank& bank = algebra_.bank();
  if (std::cmp_greater(atoms_.size(), ground_.last_atom())) return;
  const Node first_new = claims_.size();
  // A formula that stands as an argument may be a new atom.
  while (std::cmp_less_equal(atoms_.size(), ground_.last_atom())) {
    const Literal literal = ground_.literal_of(static_cast<Claim>(atoms_.size()));
    atoms_.push_back({.is_comparison = algebra_.is_comparison(literal)});
    closure_.add(formula_of(bank, literal));
    while (claims_.size() < closure_.size()) {
      Term term = closure_.term(claims_.size());
      claims_.push_back(term->type->is_bool() ? ground_.claim_of(literal_of(bank, term)) : 0);
    }
  }
  closure_.merge({Congruence::kTrue, Congruence::kTrue, 0});
  for (Node node = first_new; node < claims_.size(); ++node) {
    if (claims_[node] != 0) add_formula(node);
  }
}

void RunningTheories::add_formula(Node node) {
  Atom& atom = atoms_[std::abs(claims_[node])];
  atom.nodes.push_back(node);
  if (atom.known != 0) merge(node, atom.known);
  closure_.touched().push_back(node);
}

void RunningTheories::open_level() {
  levels_.push_back({closure_.joins().size(), solver_.mark(), sources_.size(), known_.size()});
}

void RunningTheories::keep_levels(std::size_t count) {
  const Level level = levels_[count];
  levels_.resize(count);
  closure_.undo(level.closure);
  passed_on_ = std::min(passed_on_, level.closure);
  solver_.undo(level.solver);
  sources_.resize(level.sources);
  for (; known_.size() > level.known; known_.pop_back()) atoms_[std::abs(known_.back())].known = 0;
}

void RunningTheories::know(Claim claim) {
  if (std::exchange(atoms_[std::abs(claim)].known, claim) == 0) known_.push_back(claim);
}

void RunningTheories::merge(Node node, Claim claim) {
  const bool holds = claims_[node] == claim;
  closure_.merge({node, Congruence::truth_value(holds), claim});
  if (holds && closure_.has_sides(node))
    closure_.merge({closure_.args(node)[0], closure_.args(node)[1], claim});
}

bool RunningTheories::assume(Claim claim, std::vector<Claim>& implied) {
  algebra_.bank().meter().tick(4);
  know(claim);
  for (const Node node : atoms_[std::abs(claim)].nodes) merge(node, claim);
  return draw_conclusions(implied) && assume_comparison(claim);
}

bool RunningTheories::assume_comparison(Claim claim) {
  Atom& atom = atoms_[std::abs(claim)];
  if (!atom.is_comparison) return true;
  std::optional<LinearSolver::Row>& row = atom.rows[claim > 0 ? 0 : 1];
  if (!row) row = solver_.row_for(algebra_.constraint_of(ground_.literal_of(claim)));
  return (row->sign == Sign::kNonZero && row->variable) || assume_row(*row, {0, 0, claim});
}

bool RunningTheories::assume_row(const LinearSolver::Row& row, const Congruence::Merge& source) {
  sources_.push_back(source);
  conflict_ = Conflict::kNumbers;
  return solver_.assume(row, sources_.size() - 1);
}

// What the classes of its sides say of an equation, or 0.
RunningTheories::Claim RunningTheories::verdict_on_sides(Node equation) const {
  const Node left = closure_.leader(closure_.args(equation)[0]);
  const Node right = closure_.leader(closure_.args(equation)[1]);
  if (left == right) return claims_[equation];
  return closure_.is_value(left) && closure_.is_value(right) ? -claims_[equation] : 0;
}

bool RunningTheories::draw_conclusions(std::vector<Claim>& implied) {
  conflict_ = Conflict::kClash;
  if (!closure_.clashes().empty()) return false;
  std::vector<Node>& touched = closure_.touched();
  for (; !touched.empty(); touched.pop_back()) {
    const Node node = touched.back();
    const Node value = closure_.leader(node);
    const Claim by_sides = closure_.has_sides(node) ? verdict_on_sides(node) : 0;
    Claim claim = value == Congruence::kTrue ? claims_[node] : -claims_[node];
    if (by_sides == claims_[node] && value == Congruence::kFalse) {
      conflict_ = Conflict::kSides;
      refuted_equation_ = node;
      return false;
    }
    if (value > Congruence::kTrue) claim = by_sides;
    Atom& atom = atoms_[std::abs(claim)];
    if (claim == 0 || atom.known != 0) continue;
    atom.witness = node;
    atom.is_by_sides = value > Congruence::kTrue;
    know(claim);
    implied.push_back(claim);
  }
  return true;
}

bool RunningTheories::pass_on_equations() {
  while (passed_on_ < closure_.joins().size()) {
    const Congruence::Merge edge = closure_.joins()[passed_on_++].edge;
    Term left = closure_.term(edge.first);
    Term right = closure_.term(edge.second);
    if (edge.reason != 0 || !is_numeric(left->type) ||
        (algebra_.is_linear(left) && algebra_.is_linear(right)))
      continue;
    algebra_.bank().meter().tick(15);
    const auto [entry, is_new] = equations_.try_emplace(std::minmax(edge.first, edge.second));
    if (is_new) entry->second = solver_.row_for(algebra_.constraint_of({left, right, true}));
    if (!assume_row(entry->second, edge)) return false;
  }
  return true;
}

bool RunningTheories::check() {
  conflict_ = Conflict::kClash;
  if (!closure_.clashes().empty()) return false;
  conflict_ = Conflict::kNumbers;
  return pass_on_equations() && solver_.is_feasible();
}

void RunningTheories::explain_sides(Node equation, std::vector<Claim>& reasons) {
  const Congruence::Nodes sides = closure_.args(equation);
  if (verdict_on_sides(equation) == claims_[equation])
    return closure_.explain(sides[0], sides[1], reasons);
  for (const Node side : sides) closure_.explain(side, closure_.leader(side), reasons);
}

RunningTheories::Grounds RunningTheories::conclude(Rule rule, std::vector<Claim> reasons,
                                                   std::optional<Claim> conclusion) {
  std::ranges::sort(reasons);
  reasons.erase(std::unique(reasons.begin(), reasons.end()), reasons.end());
  Grounds grounds{reasons, {}};
  if (conclusion) reasons.push_back(-*conclusion);
  grounds.rows = {ground_.note_conflict(rule, reasons)};
  return grounds;
}

RunningTheories::Grounds RunningTheories::explain(Claim implied) {
  const Atom& atom = atoms_[std::abs(implied)];
  std::vector<Claim> reasons;
  if (atom.is_by_sides) {
    explain_sides(atom.witness, reasons);
  } else {
    closure_.explain(atom.witness, closure_.leader(atom.witness), reasons);
  }
  return conclude(atom.is_by_sides ? Rule::kConfrontation : Rule::kMating, reasons, implied);
}

RunningTheories::Grounds RunningTheories::explain_conflict() {
  if (conflict_ == Conflict::kNumbers) return explain_numbers();
  std::vector<Claim> reasons;
  if (conflict_ == Conflict::kClash) {
    closure_.explain(closure_.clashes()[0], reasons);
    return conclude(Rule::kMating, reasons, std::nullopt);
  }
  explain_sides(refuted_equation_, reasons);
  closure_.explain(refuted_equation_, Congruence::kFalse, reasons);
  return conclude(Rule::kConfrontation, reasons, std::nullopt);
}

// An equation of the closure gets an atom and a lemma of its own, which the search need not know.
RunningTheories::Grounds RunningTheories::explain_numbers() {
  Grounds grounds;
  std::vector<Claim> comparisons;
  for (const Simplex::Share& share : solver_.conflict()) {
    const auto [first, second, claim] = sources_[share.tag];
    if (claim != 0) {
      comparisons.push_back(claim);
      grounds.claims.push_back(claim);
      continue;
    }
    comparisons.push_back(ground_.claim_of({closure_.term(first), closure_.term(second), true}));
    std::vector<Claim> reasons;
    closure_.explain(first, second, reasons);
    const Grounds equation = conclude(Rule::kConfrontation, reasons, comparisons.back());
    std::ranges::copy(equation.claims, std::back_inserter(grounds.claims));
    grounds.rows.push_back(equation.rows[0]);
  }
  grounds.rows.push_back(conclude(Rule::kArithmetic, comparisons, std::nullopt).rows[0]);
  return grounds;
}

std::size_t RunningTheories::bytes() const {
  constexpr std::size_t kBytesPerEquation = 120;
  return closure_.bytes() + solver_.bytes() + atoms_.capacity() * sizeof(Atom) +
         equations_.size() * kBytesPerEquation;
}

}  // namespace pride
