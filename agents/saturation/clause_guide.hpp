// Places clauses in the learned queue, by their make-up, their premises and what they share with
// the goal.
#pragma once

#include <vector>

#include "agents/saturation/candidate.hpp"
#include "guidance/lessons.hpp"

namespace pride {

class ClauseGuide {
 public:
  ClauseGuide(TermBank& bank, const Strategy& strategy, std::span<const SymbolUse> census,
              std::span<const InitialClause> clauses, Notebook* notebook);

  // The least comes first.
  std::uint32_t priority_of(Literals literals, const Candidate& candidate);
  // The candidate's turn has come, and has left this clause.
  void note_turn(const Candidate& candidate, const Step* clause);

 private:
  using Description = Inputs<Guide::kInputs[Guide::kClause]>;

  struct SymbolTraits {
    float rarity = 0;
    float level = 0;
    bool in_goal = false;
    bool is_invented = true;
  };
  struct Contents;

  void mark_goal(Literals literals);
  void survey(Term term, Contents& contents) const;
  void describe_terms(Literals literals, Description& description) const;

  TermBank& bank_;
  const Network& network_;
  bool has_queue_;
  Notebook* notebook_;
  std::vector<SymbolTraits> symbols_;
  std::vector<bool> is_goal_term_;
  std::size_t known_terms_;  // those after are new in the conclusions of the latest turn
  std::array<float, 4> problem_{};
};

}  // namespace pride
