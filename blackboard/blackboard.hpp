// All that the agents of one run share.
#pragma once

#include "blackboard/clause_store.hpp"
#include "blackboard/snapshot_board.hpp"
#include "blackboard/verdict.hpp"

namespace pride {

class Blackboard {
 public:
  // The problem, its terms and the verdict must outlive the blackboard.
  Blackboard(Signature& signature, const Problem& problem, Verdict& verdict)
      : signature(signature),
        problem(problem),
        verdict(verdict),
        inventor(signature),
        input_(signature, inventor, kPreprocessing, verdict.stop_flag()),
        statements(input_, problem),
        store(signature, inventor, statements, verdict.stop_flag()) {}

  Signature& signature;
  const Problem& problem;
  Verdict& verdict;
  Inventor inventor;

 private:
  Workshop input_;

 public:
  const Statements statements;
  ClauseStore store;
  SnapshotBoard snapshots;
};

}  // namespace pride
