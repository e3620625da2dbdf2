// Solves a circuit that is not all there. Each solution is a candidate, and is judged by the
// postponed quantifiers that it takes for true. Their counterexamples become instances.
#pragma once

#include "agents/model/grounder.hpp"
#include "agents/model/judge.hpp"

namespace pride::model {

class Search {
 public:
  enum class State : std::uint8_t { kSearching, kSolved, kImpossible };

  // The tables are those of `fixed`, and are sought if that is null.
  Search(const Setting& setting, const Candidate* fixed);

  Circuit& circuit() { return circuit_; }
  SymbolicCells& cells() { return cells_; }
  Applications& applications() { return applications_; }
  Grounder& grounder() { return grounder_; }

  // Does a little more, always under the same assumptions.
  State advance(Bits assumptions);
  // After kSolved.
  const Candidate& candidate() const { return *candidate_; }

  std::uint64_t candidates() const { return candidates_; }
  std::size_t bytes() const;

 private:
  State solve(Bits assumptions);
  bool examine(Grounder::InstanceId id);

  const Setting& setting_;
  const Candidate* fixed_;
  Circuit circuit_;
  SymbolicCells cells_;
  Applications applications_;
  Grounder grounder_;
  std::optional<Candidate> candidate_;
  std::optional<Judge> judge_;  // while the candidate is examined
  std::size_t examined_ = 0;
  bool is_refuted_ = false;
  std::uint64_t candidates_ = 0;
};

}  // namespace pride::model
