#include "agents/instantiation/ground_clauses.hpp"

#include "agents/sat/core.hpp"
#include "core/calculus/splitting.hpp"
#include "core/term/formula.hpp"

namespace pride {

GroundClauses::Claim GroundClauses::claim_of(const Literal& literal) {
  Literal atom{literal.left, literal.right, true};
  if (!atom.is_atom() && atom.left->id < atom.right->id) std::swap(atom.left, atom.right);
  Term formula = formula_of(workshop_.bank, atom);
  if (by_term_.size() <= formula->id) by_term_.resize(workshop_.bank.size());
  Claim& variable = by_term_[formula->id];
  if (variable == 0) {
    variable = static_cast<Claim>(atoms_.size());
    atoms_.push_back(atom);
    sides_.resize(sides_.size() + 2);
  }
  return literal.positive ? variable : -variable;
}

Literal GroundClauses::literal_of(Claim claim) const {
  return claim > 0 ? atoms_[claim] : atoms_[-claim].negated();
}

std::uint32_t GroundClauses::store(const Step* clause) {
  clauses_.push_back({clause, claims_.size()});
  for (const Literal& literal : clause->literals()) claims_.push_back(claim_of(literal));
  return clauses_.size() - 1;
}

void GroundClauses::impose(std::uint32_t row, std::optional<Claim> guard) {
  if (search_) return search_->add_clause(claims_of(clauses_[row]), row, guard);
  solver_.add_clause(claims_of(clauses_[row]));
}

// Which branches will turn out to need a clause without a guard is not known to the search.
void GroundClauses::add(const Step* clause, Claim guard) {
  if (guard != kNoBranch) sides_[code_of(guard)].guarded.push_back(clauses_.size());
  impose(store(clause), guard == kNoBranch ? kEveryBranch : guard);
}

void GroundClauses::add(const Step* clause, Term guard) {
  guarded_by_term_[guard].push_back(clauses_.size());
  add(clause, kNoBranch);
}

void GroundClauses::add_conflict(Rule rule, std::vector<Claim> claims) {
  impose(note_conflict(rule, std::move(claims)), std::nullopt);
}

std::uint32_t GroundClauses::note_conflict(Rule rule, std::vector<Claim> claims) {
  std::ranges::sort(claims);
  claims.erase(std::unique(claims.begin(), claims.end()), claims.end());
  std::vector<Literal> literals;
  for (const Claim claim : claims) literals.push_back(literal_of(-claim));
  return store(workshop_.recorder.derive(rule, literals, {}));
}

SatSolver::Answer GroundClauses::solve() { return search_ ? search_->solve() : solver_.solve(); }

void GroundClauses::start_branch() {
  workshop_.meter.tick(2 * atoms_.size());
  for (Claim variable = 1; std::cmp_less(variable, atoms_.size()); ++variable) {
    for (const Claim claim : {variable, -variable}) {
      Side& side = sides_[code_of(claim)];
      side.is_true = search_ ? search_->is_true(claim) : solver_.is_true(claim);
      side.is_on_branch = false;
    }
  }
  branch_.clear();
  agenda_ = sides_[code_of(kEveryBranch)].guarded;
  complete_branch();
}

GroundClauses::Claim GroundClauses::decide(Claim claim) {
  if (!sides_[code_of(claim)].is_true) claim = -claim;
  if (!is_on_branch(claim)) put_on_branch(claim);
  complete_branch();
  return claim;
}

void GroundClauses::meet(Term term) {
  const auto guarded = guarded_by_term_.find(term);
  if (guarded == guarded_by_term_.end()) return;
  agenda_ = guarded->second;
  complete_branch();
}

void GroundClauses::put_on_branch(Claim claim) {
  Side& side = sides_[code_of(claim)];
  side.is_on_branch = true;
  branch_.push_back(claim);
  agenda_.insert(agenda_.end(), side.guarded.begin(), side.guarded.end());
}

void GroundClauses::complete_branch() {
  for (std::size_t i = 0; i < agenda_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    const std::span<const Claim> claims = claims_of(clauses_[agenda_[i]]);
    workshop_.meter.tick(2 + claims.size());
    if (std::ranges::any_of(claims, [&](Claim claim) { return is_on_branch(claim); })) continue;
    // The search may have left the guard open, and so the clause.
    const auto chosen =
        std::ranges::find_if(claims, [&](Claim claim) { return sides_[code_of(claim)].is_true; });
    if (chosen != claims.end()) put_on_branch(*chosen);
  }
  agenda_.clear();
}

// The checker's SAT solver knows nothing of formulas, so each gets a propositional name.
const Step* GroundClauses::with_names(const Step* clause) {
  std::vector<Component> components;
  Steps definitions;
  for (const Literal& literal : clause->literals()) {
    Term meaning = formula_of(workshop_.bank, atoms_[std::abs(claim_of(literal))]);
    components.push_back({{literal}, meaning, literal.positive});
    definitions.push_back(workshop_.inventor.define(workshop_.bank, meaning).step);
  }
  return split(workshop_, clause, components, definitions);
}

std::vector<std::size_t> GroundClauses::core() {
  if (search_) return search_->core();
  std::vector<std::vector<Claim>> rows;
  for (const Row& clause : clauses_)
    rows.emplace_back(claims_of(clause).begin(), claims_of(clause).end());
  return unsatisfiable_core(workshop_.meter, rows);
}

const Step* GroundClauses::refutation() {
  workshop_.meter.allow(kUnlimitedWork);
  for (const Row& clause : clauses_) {
    if (clause.step->literals().empty()) return clause.step;
  }
  std::vector<Premise> premises;
  for (const std::size_t row : core()) premises.push_back({with_names(clauses_[row].step)});
  return workshop_.recorder.derive(Rule::kPropositionalRefutation, {}, premises);
}

std::size_t GroundClauses::bytes() const {
  constexpr std::size_t kBytesPerAtom = 400;
  constexpr std::size_t kBytesPerClause = 150;
  return atoms_.size() * kBytesPerAtom + clauses_.size() * kBytesPerClause +
         by_term_.size() * sizeof(Claim) + (search_ ? search_->bytes() : 0);
}

}  // namespace pride
