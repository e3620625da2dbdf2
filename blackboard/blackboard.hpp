// All that the agents of one run share.
#pragma once

#include <memory>

#include "blackboard/clause_store.hpp"
#include "blackboard/snapshot_board.hpp"
#include "blackboard/subgoal_board.hpp"
#include "blackboard/verdict.hpp"
#include "core/preprocess/groundwork.hpp"
#include "guidance/axiom_ranking.hpp"

namespace pride {

class Lessons;

class Blackboard {
  std::unique_ptr<Groundwork> own_groundwork_;

 public:
  // The problem, its terms and the verdict must outlive the blackboard.
  Blackboard(Signature& signature, const Problem& problem, Verdict& verdict)
      : Blackboard(std::make_unique<Groundwork>(signature, verdict.stop_flag()), problem, verdict) {
  }
  // Completes groundwork that has been laid on a part of the problem, and so uses it up.
  Blackboard(Groundwork& groundwork, const Problem& problem, Verdict& verdict)
      : signature(groundwork.workshop.bank.signature()),
        problem(problem),
        verdict(verdict),
        groundwork(groundwork),
        inventor(groundwork.inventor),
        statements(groundwork.statements),
        store(signature, inventor, statements, verdict.stop_flag()),
        subgoals(signature),
        rankings(groundwork) {
    groundwork.statements.extend(groundwork.workshop, problem);
    groundwork.statements.deny_conjectures(groundwork.workshop);
  }

  Signature& signature;
  const Problem& problem;
  Verdict& verdict;
  Groundwork& groundwork;
  Inventor& inventor;
  const Statements& statements;
  ClauseStore store;
  SubgoalBoard subgoals;
  SnapshotBoard snapshots;
  AxiomRankings rankings;
  Lessons* lessons = nullptr;  // if they are wanted
  // In the proof, all that follows from the goal will be conditional, and so define nothing.
  bool goal_is_assumed = false;

 private:
  Blackboard(std::unique_ptr<Groundwork> groundwork, const Problem& problem, Verdict& verdict)
      : Blackboard(*groundwork, problem, verdict) {
    own_groundwork_ = std::move(groundwork);
  }
};

}  // namespace pride
