// The blackboard's statements say only as much of a wide `$distinct` as a refutation needs. A model
// needs all of it. Where it is assumed of constants, they are pinned to elements of their own, like
// distinct objects, and that costs no formula at all.
#pragma once

#include <vector>

#include "blackboard/blackboard.hpp"

namespace pride::model {

class ExactStatements {
 public:
  explicit ExactStatements(Blackboard& blackboard);

  const Statements& statements() const { return statements_; }
  const std::vector<SymbolId>& pinned() const { return pinned_; }

 private:
  Term without_pinned(Term assumption, const Statements& shared);

  Workshop workshop_;
  std::vector<Type> taken_sorts_;
  std::vector<SymbolId> pinned_;
  Problem problem_;
  Statements statements_;
};

}  // namespace pride::model
