// Clauses, the trail and propagation.
#include "agents/modal/solver.hpp"

#include <algorithm>

namespace pride::modal {

void Solver::make_room(std::size_t claims) {
  watches_.resize(claims);
  is_true_.resize(claims);
  variables_.resize(claims / 2);
}

// Keeps as much of the trail as leaves two claims of the clause open.
ClauseId Solver::add(std::vector<Claim> claims, std::span<const ClauseId> parents) {
  std::ranges::sort(claims);
  claims.erase(std::ranges::unique(claims).begin(), claims.end());
  const auto are_opposite = [](Claim left, Claim right) { return left == denial(right); };
  const auto is_fact = [&](Claim claim) { return is_true(claim) && variable(claim).level == 0; };
  if (std::ranges::adjacent_find(claims, are_opposite) != claims.end() ||
      std::ranges::any_of(claims, is_fact))
    return store(claims, parents);
  put_latest_first(claims);
  const ClauseId clause = store(claims, parents);
  const std::uint32_t level = claims.size() == 1 ? 0 : variable(claims[1]).level;
  if (level == 0) {
    backtrack(0);
    assign(claims[0], clause);
  } else {
    backtrack(level - 1);
    watch(clause);
  }
  return clause;
}

ClauseId Solver::store(Claims claims, std::span<const ClauseId> parents) {
  meter_.tick(15 + 2 * claims.size() + parents.size());
  claims_.insert(claims_.end(), claims.begin(), claims.end());
  parents_.insert(parents_.end(), parents.begin(), parents.end());
  rows_.push_back({claims_.size(), parents_.size()});
  return clauses() - 1;
}

void Solver::watch(ClauseId clause) {
  const Claims claims = claims_of(clause);
  watches_[claims[0]].push_back({clause, claims[1]});
  watches_[claims[1]].push_back({clause, claims[0]});
}

void Solver::put_latest_first(std::vector<Claim>& claims) {
  std::ranges::sort(claims, std::greater(),
                    [&](Claim claim) { return std::pair(variable(claim).level, claim); });
}

// What needs no decision gets a unit clause, so that no explanation has to go further.
void Solver::assign(Claim claim, ClauseId reason) {
  if (levels_.empty() && claims_of(reason).size() > 1) {
    std::vector<ClauseId> parents;
    for (const Claim other : claims_of(reason)) {
      if (other != claim) parents.push_back(variable(other).reason);
    }
    parents.push_back(reason);
    reason = store({&claim, 1}, parents);
  }
  is_true_[claim] = 1;
  variable(claim).level = levels_.size();
  variable(claim).reason = reason;
  trail_.push_back(claim);
}

void Solver::decide(Claim claim) {
  meter_.tick();
  levels_.push_back({claim, trail_.size()});
  if (!is_true(claim)) assign(claim, kDecided);
}

void Solver::backtrack(std::size_t level) {
  if (level >= levels_.size()) return;
  propagated_ = levels_[level].trail;
  for (const Claim claim : Claims(trail_).subspan(propagated_)) {
    is_true_[claim] = 0;
    variable(claim).level = kUnassigned;
  }
  trail_.resize(propagated_);
  levels_.resize(level);
}

// Otherwise the blocker becomes the other watched claim.
bool Solver::move_watch(Claim falsified, Watch& watch) {
  const std::span<Claim> claims(&claims_[rows_[watch.clause].claims],
                                claims_of(watch.clause).size());
  if (claims[0] == falsified) std::swap(claims[0], claims[1]);
  watch.blocker = claims[0];
  if (is_true(claims[0])) return false;
  const auto open =
      std::find_if(claims.begin() + 2, claims.end(), [&](Claim claim) { return !is_false(claim); });
  meter_.tick(1 + (open - claims.begin()) / 8);
  if (open == claims.end()) return false;
  std::swap(claims[1], *open);
  watches_[claims[1]].push_back(watch);
  return true;
}

std::optional<ClauseId> Solver::propagate() {
  std::optional<ClauseId> conflict;
  while (!conflict && propagated_ < trail_.size()) {
    const Claim falsified = denial(trail_[propagated_++]);
    std::vector<Watch>& watches = watches_[falsified];
    meter_.tick(1 + watches.size() / 4);
    std::size_t kept = 0;
    for (Watch watch : watches) {
      if (!conflict && !is_true(watch.blocker)) {
        if (move_watch(falsified, watch)) continue;
        if (is_false(watch.blocker)) {
          conflict = watch.clause;
        } else if (!is_true(watch.blocker)) {
          assign(watch.blocker, watch.clause);
        }
      }
      watches[kept++] = watch;
    }
    watches.resize(kept);
  }
  return conflict;
}

bool Solver::assume(Claims assumptions) {
  backtrack(std::ranges::mismatch(levels_, assumptions, {}, &Level::decision).in1 -
            levels_.begin());
  while (true) {
    const std::optional<ClauseId> conflict = propagate();
    if (!conflict && levels_.size() == assumptions.size()) return true;
    if (conflict || is_false(assumptions[levels_.size()])) {
      find_core(conflict, conflict ? kTruth : assumptions[levels_.size()]);
      return false;
    }
    decide(assumptions[levels_.size()]);
  }
}

Solver::Answer Solver::solve(Claims assumptions, Choice choose) {
  constexpr int kMostConflicts = 200;
  if (!assume(assumptions)) return Answer::kUnsatisfiable;
  for (int conflicts = 0; conflicts < kMostConflicts;) {
    const std::optional<Claim> decision = choose(levels_.size() - assumptions.size());
    if (!decision) return Answer::kSatisfiable;
    decide(*decision);
    while (levels_.size() > assumptions.size()) {
      const std::optional<ClauseId> conflict = propagate();
      if (!conflict) break;
      learn(*conflict);
      ++conflicts;
    }
    if (levels_.size() <= assumptions.size() && !assume(assumptions)) return Answer::kUnsatisfiable;
  }
  return Answer::kUnfinished;
}

std::size_t Solver::bytes() const {
  constexpr std::size_t kBytesPerClaim = 64;
  return (sizeof(Row) + 2 * sizeof(Watch)) * rows_.capacity() + kBytesPerClaim * watches_.size() +
         sizeof(Claim) * (claims_.capacity() + parents_.capacity());
}

}  // namespace pride::modal
