// What the search learns from a conflict, and where that came from.
#include <algorithm>
#include <bit>

#include "agents/instantiation/branch_search.hpp"

namespace pride {
namespace {

// Luby's sequence, from position 1: 1, 1, 2, 1, 1, 2, 4 and so on.
std::size_t luby(std::size_t position) {
  while (!std::has_single_bit(position + 1)) position -= std::bit_floor(position) - 1;
  return (position + 1) / 2;
}

}  // namespace

// The theory is asked only for the reasons that matter.
BranchSearch::Index BranchSearch::reason_for(Claim claim) {
  if (variable_of(claim).reason == kImplied)
    variable_of(claim).reason = store(theory_.explain(claim), claim);
  return variable_of(claim).reason;
}

// Resolves until one claim of the last level is left, and puts that first in the lesson.
void BranchSearch::resolve(Index conflict) {
  lesson_ = {0};
  lesson_sources_.clear();
  std::size_t pending = 0;
  std::size_t position = trail_.size();
  for (Index clause = conflict;; clause = reason_for(trail_[position])) {
    lesson_sources_.push_back({Source::kClause, clause});
    meter_.tick(6 + 3 * claims_of(clause).size());
    for (const Claim claim : claims_of(clause)) {
      Variable& variable = variable_of(claim);
      if (std::exchange(variable.is_seen, true)) continue;
      seen_.push_back(claim);
      if (variable.level == 0) {
        lesson_sources_.push_back({Source::kFact, static_cast<std::uint32_t>(std::abs(claim))});
        continue;
      }
      queue_.bump(std::abs(claim));
      if (variable.level == levels_.size()) {
        ++pending;
      } else {
        lesson_.push_back(claim);
      }
    }
    while (!variable_of(trail_[--position]).is_seen) {
    }
    if (--pending == 0) break;
  }
  lesson_[0] = -trail_[position];
}

// Drops the claims whose reasons have nothing new.
void BranchSearch::minimise() {
  const auto is_redundant = [&](Claim claim) {
    const Index reason = variable_of(claim).reason;
    if (reason >= kImplied || !std::ranges::all_of(claims_of(reason), [&](Claim other) {
          return variable_of(other).is_seen;
        }))
      return false;
    lesson_sources_.push_back({Source::kClause, reason});
    return true;
  };
  meter_.tick(4 * lesson_.size());
  lesson_.erase(std::remove_if(lesson_.begin() + 1, lesson_.end(), is_redundant), lesson_.end());
}

void BranchSearch::learn(Index conflict) {
  constexpr std::size_t kConflictsPerRestart = 64;
  const auto level_of = [&](Claim claim) { return variable_of(claim).level; };
  std::uint32_t level = 0;
  for (const Claim claim : claims_of(conflict)) level = std::max(level, level_of(claim));
  backtrack(level);
  if (level == 0) {
    refuted_ = conflict;
    return;
  }
  resolve(conflict);
  minimise();
  for (; !seen_.empty(); seen_.pop_back()) variable_of(seen_.back()).is_seen = false;
  queue_.decay();

  std::ranges::sort(lesson_, std::greater(), level_of);
  const Index clause = store(lesson_, lesson_sources_);
  for (std::size_t i = 1; i < lesson_.size(); ++i)
    clauses_[clause].glue += level_of(lesson_[i]) != level_of(lesson_[i - 1]) ? 1 : 0;
  backtrack(lesson_.size() > 1 ? level_of(lesson_[1]) : 0);
  if (lesson_.size() > 1) {
    watch(clause);
    learnt_.push_back(clause);
  }
  assign(lesson_[0], clause);
  if (++conflicts_ >= kConflictsPerRestart * luby(restarts_ + 1)) restart();
}

// Forgets the looser half of what was learnt, if that is much.
void BranchSearch::restart() {
  constexpr std::size_t kFewLessons = 3000;
  backtrack(0);
  conflicts_ = 0;
  if (learnt_.size() < kFewLessons + 10 * ++restarts_) return;
  meter_.tick(20 * learnt_.size());
  std::ranges::sort(learnt_, {},
                    [&](Index clause) { return std::pair(clauses_[clause].glue, ~clause); });
  for (const std::size_t half = learnt_.size() / 2; learnt_.size() > half; learnt_.pop_back())
    clauses_[learnt_.back()].is_forgotten = true;
}

std::vector<std::size_t> BranchSearch::core() {
  std::vector<std::size_t> rows;
  std::vector<Source> waiting;
  std::vector<bool> is_visited(clauses_.size() + variables_.size());
  const auto rest_on_facts = [&](Index clause) {
    waiting.push_back({Source::kClause, clause});
    for (const Claim claim : claims_of(clause))
      waiting.push_back({Source::kFact, static_cast<std::uint32_t>(std::abs(claim))});
  };
  rest_on_facts(refuted_.value());
  while (!waiting.empty()) {
    const Source source = waiting.back();
    waiting.pop_back();
    if (source.kind == Source::kRow) {
      rows.push_back(source.index);
    } else if (source.kind == Source::kFact) {
      Variable& fact = variables_[source.index];
      if (!std::exchange(fact.is_seen, true)) rest_on_facts(reason_for(fact.last));
    } else if (!is_visited[source.index]) {
      is_visited[source.index] = true;
      const Clause& clause = clauses_[source.index];
      std::ranges::copy(std::span(sources_).subspan(clause.first_source, clause.sources),
                        std::back_inserter(waiting));
    }
  }
  std::ranges::sort(rows);
  return rows;
}

}  // namespace pride
