// Posts the clauses that a search started with and those that it has processed, when its turn
// comes.
#pragma once

#include "agents/saturation/candidate.hpp"
#include "blackboard/blackboard.hpp"
#include "strategies/symbol_census.hpp"

namespace pride {

class SnapshotTaker {
 public:
  SnapshotTaker(Blackboard& blackboard, AgentId author, std::vector<InitialClause> initial)
      : blackboard_(blackboard), author_(author), initial_(std::move(initial)) {}

  // The clause must stay where it is.
  void note(const ActiveClause& clause, StoredSteps& stored);

 private:
  Blackboard& blackboard_;
  AgentId author_;
  std::vector<InitialClause> initial_;
  std::vector<const ActiveClause*> processed_;
};

}  // namespace pride
