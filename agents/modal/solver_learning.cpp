// What a conflict teaches.
#include <algorithm>

#include "agents/modal/solver.hpp"

namespace pride::modal {

// Whether the lesson meets the claim for the first time.
bool Solver::see(Claim claim, Lesson& lesson) {
  if (std::exchange(variable(claim).is_seen, true)) return false;
  lesson.seen.push_back(claim);
  return true;
}

void Solver::forget(const Lesson& lesson) {
  for (const Claim claim : lesson.seen) variable(claim).is_seen = false;
  meter_.tick(10 + 2 * lesson.seen.size());
}

// Up to the first point that all paths from the last decision pass.
void Solver::learn(ClauseId conflict) {
  Lesson lesson;
  std::vector<ClauseId> units;
  std::size_t open = 0;
  std::size_t position = trail_.size();
  for (ClauseId clause = conflict;; clause = variable(trail_[position]).reason) {
    lesson.parents.push_back(clause);
    meter_.tick(claims_of(clause).size() / 2);
    for (const Claim claim : claims_of(clause)) {
      if (!see(claim, lesson)) continue;
      if (variable(claim).level == 0) {
        units.push_back(variable(claim).reason);
      } else if (variable(claim).level < levels_.size()) {
        lesson.claims.push_back(claim);
      } else {
        ++open;
      }
    }
    while (!variable(trail_[--position]).is_seen) {
    }
    if (--open == 0) break;
  }
  forget(lesson);
  lesson.claims.push_back(denial(trail_[position]));
  lesson.parents.insert(lesson.parents.end(), units.begin(), units.end());
  std::ranges::reverse(lesson.parents);
  put_latest_first(lesson.claims);
  const ClauseId learned = store(lesson.claims, lesson.parents);
  backtrack(lesson.claims.size() == 1 ? 0 : variable(lesson.claims[1]).level);
  if (lesson.claims.size() > 1) watch(learned);
  assign(lesson.claims[0], learned);
}

void Solver::explain(Claim falsified, Lesson& lesson) {
  if (!see(falsified, lesson)) return;
  const ClauseId reason = variable(falsified).reason;
  if (reason == kDecided) return lesson.claims.push_back(falsified);
  for (const Claim claim : claims_of(reason)) explain(claim, lesson);
  lesson.parents.push_back(reason);
}

// Without a conflict, the assumption is false already.
void Solver::find_core(std::optional<ClauseId> conflict, Claim assumption) {
  Lesson lesson;
  if (conflict) {
    for (const Claim claim : claims_of(*conflict)) explain(claim, lesson);
    lesson.parents.push_back(*conflict);
    backtrack(levels_.size() - 1);
  } else {
    explain(assumption, lesson);
    lesson.claims.push_back(denial(assumption));
  }
  forget(lesson);
  core_ = lesson.parents.size() == 1 ? lesson.parents[0] : add(lesson.claims, lesson.parents);
}

}  // namespace pride::modal
