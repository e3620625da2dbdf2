#include "agents/saturation/snapshot_taker.hpp"

namespace pride {
namespace {

// More would only drown the other prover.
constexpr std::size_t kMostProcessed = 2048;

}  // namespace

void SnapshotTaker::note(const ActiveClause& clause, StoredSteps& stored) {
  if (processed_.size() == kMostProcessed || !clause.step->clause.assumptions.empty()) return;
  processed_.push_back(&clause);
  if (!blackboard_.snapshots.claim_turn(processed_.size())) return;
  Snapshot snapshot;
  std::unordered_set<const Step*> seen;
  const auto add = [&](const Step* step, bool in_goal) {
    const Step* kept = blackboard_.store.keep(step, author_, stored);
    if (seen.insert(kept).second) snapshot.push_back({kept, in_goal});
  };
  for (const InitialClause& initial : initial_) add(initial.step, initial.in_goal);
  for (const ActiveClause* processed : processed_) {
    if (!processed->retired) add(processed->step, false);
  }
  blackboard_.snapshots.post(std::move(snapshot));
}

}  // namespace pride
