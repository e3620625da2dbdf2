#include "agents/instantiation/branch_search.hpp"

#include <algorithm>
#include <tuple>

namespace pride {

void BranchSearch::make_room(Claim claim) {
  const std::size_t count = std::abs(claim) + 1;
  if (count <= variables_.size()) return;
  variables_.resize(count);
  queue_.resize(count);
  truths_.resize(2 * count);
  watches_.resize(2 * count);
  guarded_.resize(2 * count);
}

BranchSearch::Index BranchSearch::store(std::span<const Claim> claims,
                                        std::span<const Source> sources) {
  meter_.tick(8 + claims.size());
  clauses_.push_back({claims_.size(), sources_.size(), static_cast<std::uint32_t>(claims.size()),
                      static_cast<std::uint32_t>(sources.size())});
  claims_.insert(claims_.end(), claims.begin(), claims.end());
  sources_.insert(sources_.end(), sources.begin(), sources.end());
  return clauses_.size() - 1;
}

BranchSearch::Index BranchSearch::store(const Grounds& grounds, std::optional<Claim> conclusion) {
  std::vector<Claim> claims;
  if (conclusion) claims.push_back(*conclusion);
  for (const Claim claim : grounds.claims) claims.push_back(-claim);
  std::vector<Source> sources;
  for (const std::uint32_t row : grounds.rows) sources.push_back({Source::kRow, row});
  return store(claims, sources);
}

void BranchSearch::watch(Index clause) {
  const std::span<const Claim> claims = claims_of(clause);
  watches_[code_of(claims[0])].push_back({clause, claims[1]});
  watches_[code_of(claims[1])].push_back({clause, claims[0]});
}

void BranchSearch::add_clause(std::span<const Claim> claims, std::uint32_t row,
                              std::optional<Claim> guard) {
  backtrack(0);
  meter_.tick(10 + 4 * claims.size());
  lesson_.assign(claims.begin(), claims.end());
  std::ranges::sort(lesson_);
  lesson_.erase(std::unique(lesson_.begin(), lesson_.end()), lesson_.end());
  for (const Claim claim : lesson_) make_room(claim);
  if (std::ranges::any_of(lesson_, [&](Claim claim) { return holds(claim); })) return;
  const auto open = std::ranges::partition(lesson_, [&](Claim claim) { return is_open(claim); });
  const Index clause = store(lesson_, std::array{Source{Source::kRow, row}});
  switch (open.begin() - lesson_.begin()) {
    case 0: refuted_ = clause; return;
    case 1: return assign(lesson_[0], clause);
    default: watch(clause);
  }
  if (!guard) return;
  make_room(*guard);
  clauses_[clause].guard = *guard;
  (*guard == 0 || holds(*guard) ? agenda_ : guarded_[code_of(*guard)]).push_back(clause);
  for (const Claim claim : lesson_) variable_of(claim).clauses.push_back(clause);
}

void BranchSearch::assign(Claim claim, Index reason) {
  meter_.tick(3);
  truths_[code_of(claim)] = 1;
  Variable& variable = variable_of(claim);
  variable.level = levels_.size();
  variable.reason = reason;
  variable.last = claim;
  trail_.push_back(claim);
  const std::vector<Index>& guarded = guarded_[code_of(claim)];
  agenda_.insert(agenda_.end(), guarded.begin(), guarded.end());
}

void BranchSearch::backtrack(std::size_t level) {
  if (level >= levels_.size()) return;
  const Level mark = levels_[level];
  meter_.tick(2 * (trail_.size() - mark.trail + passed_over_.size() - mark.passed_over));
  for (; trail_.size() > mark.trail; trail_.pop_back()) {
    truths_[code_of(trail_.back())] = 0;
    queue_.offer(std::abs(trail_.back()));
  }
  for (; passed_over_.size() > mark.passed_over; passed_over_.pop_back())
    queue_.offer(passed_over_.back());
  propagated_ = assumed_ = mark.trail;
  agenda_.resize(mark.agenda);
  satisfied_ = mark.satisfied;
  levels_.resize(level);
  theory_.keep_levels(level);
}

// Returns a clause that is false.
std::optional<BranchSearch::Index> BranchSearch::visit_watches(Claim denied) {
  std::vector<Watch>& watches = watches_[code_of(denied)];
  std::optional<Index> conflict;
  Work work = 1 + watches.size();
  std::erase_if(watches, [&](const Watch& watch) {
    if (conflict || holds(watch.other)) return false;
    if (clauses_[watch.clause].is_forgotten) return true;
    const std::span<Claim> claims = claims_of(watch.clause);
    work += 2;
    if (claims[0] == denied) std::swap(claims[0], claims[1]);
    if (holds(claims[0])) return false;
    for (Claim& claim : claims.subspan(2)) {
      if (holds(-claim)) continue;
      std::swap(claims[1], claim);
      watches_[code_of(claims[1])].push_back({watch.clause, claims[0]});
      return true;
    }
    if (holds(-claims[0])) {
      conflict = watch.clause;
    } else {
      assign(claims[0], watch.clause);
    }
    return false;
  });
  meter_.tick(work);
  return conflict;
}

// The cheaper kinds of consequence come first.
std::optional<BranchSearch::Index> BranchSearch::propagate() {
  while (assumed_ < trail_.size()) {
    while (propagated_ < trail_.size()) {
      if (const std::optional<Index> conflict = visit_watches(-trail_[propagated_++]))
        return conflict;
    }
    implied_.clear();
    if (!theory_.assume(trail_[assumed_++], implied_))
      return store(theory_.explain_conflict(), std::nullopt);
    for (const Claim claim : implied_) {
      make_room(claim);
      if (is_open(claim)) assign(claim, kImplied);
    }
  }
  if (theory_.check()) return std::nullopt;
  return store(theory_.explain_conflict(), std::nullopt);
}

bool BranchSearch::is_satisfied(Index clause) {
  meter_.tick(2);
  return std::ranges::any_of(claims_of(clause), [&](Claim claim) { return holds(claim); });
}

bool BranchSearch::is_needed(Claim variable) {
  return std::ranges::any_of(variable_of(variable).clauses, [&](Index clause) {
    const Claim guard = clauses_[clause].guard;
    return (guard == 0 || holds(guard)) && !is_satisfied(clause);
  });
}

// 0 if the branch is complete. Keeps close to the last branch, and otherwise denies old atoms.
BranchSearch::Claim BranchSearch::next_decision() {
  while (const Claim variable = queue_.pop()) {
    meter_.tick(6);
    if (!is_open(variable)) continue;
    if (is_needed(variable)) return variable_of(variable).last;
    passed_over_.push_back(variable);
  }
  while (satisfied_ < agenda_.size() && is_satisfied(agenda_[satisfied_])) ++satisfied_;
  if (satisfied_ == agenda_.size()) return 0;
  return std::ranges::max(claims_of(agenda_[satisfied_]), {}, [&](Claim claim) {
    const Claim last = variable_of(claim).last;
    return std::tuple(is_open(claim), last == claim, last == 0, claim < 0, -std::abs(claim));
  });
}

SatSolver::Answer BranchSearch::solve() {
  constexpr Work kWorkPerCall = 400'000;
  const Work end = meter_.work() + kWorkPerCall;
  if (levels_.empty()) theory_.take_new_atoms();
  while (!refuted_) {
    if (const std::optional<Index> conflict = propagate()) {
      learn(*conflict);
      if (meter_.work() > end) return SatSolver::Answer::kUnfinished;
      continue;
    }
    const Claim decision = next_decision();
    if (decision == 0) return SatSolver::Answer::kSatisfiable;
    meter_.tick(10);
    levels_.push_back({trail_.size(), agenda_.size(), satisfied_, passed_over_.size()});
    theory_.open_level();
    assign(decision, kDecided);
  }
  return SatSolver::Answer::kUnsatisfiable;
}

std::size_t BranchSearch::bytes() const {
  return clauses_.capacity() * sizeof(Clause) + claims_.capacity() * sizeof(Claim) +
         sources_.capacity() * sizeof(Source);
}

}  // namespace pride
