// Describes each axiom of a problem for the network that ranks them: what it is made of, what it
// shares with the goal and with the goal's neighbours, and how axioms of its shape have served in
// the proofs that the guide remembers.
#pragma once

#include <vector>

#include "core/preprocess/groundwork.hpp"
#include "guidance/goal_matcher.hpp"
#include "guidance/guide.hpp"

namespace pride {

class AxiomSurvey {
 public:
  using Description = Inputs<Guide::kInputs[Guide::kAxiom]>;

  AxiomSurvey(Groundwork& groundwork, const Guide& guide, const std::atomic<bool>* stop);

  Description describe(std::uint32_t axiom) const;
  // To the goal, from 0 to 1.
  float similarity(std::uint32_t axiom) const { return similarities_[axiom]; }

 private:
  using Pattern = PatternIndex::Pattern;
  static constexpr std::size_t kFamilies = PatternIndex::kShape;

  struct Standing {
    float rarity;
    float context = 0;  // the part of the goal's neighbours that have it
    PatternIndex::Family family;
    bool in_goal = false;
  };
  // Of a shape.
  struct Reputation {
    float similarity = 0;
    float uses = 0;
    float broad_votes = 0;  // from the proofs of statements that resemble the goal
    float sharp_votes = 0;
    float company = 0;  // from the proofs that used such statements
  };

  std::vector<float> weigh_patterns();
  void mark_goal();
  void find_neighbours();
  void recall(const Guide& guide);
  void compare(std::uint32_t axiom, Description& description) const;
  void add_reputation(std::uint32_t axiom, Description& description) const;

  const Statements& statements_;
  const PatternIndex& index_;
  Meter meter_;
  std::vector<Standing> standings_;  // by pattern
  GoalMatcher matcher_;
  std::array<std::vector<Level>, 3> levels_;
  std::array<float, kFamilies> goal_weights_{};
  std::array<float, kFamilies> goal_rarest_{};
  std::vector<float> similarities_;
  std::vector<float> best_similarities_;           // falling
  std::vector<std::uint32_t> reputation_numbers_;  // by pattern
  std::vector<Reputation> reputations_;
};

// That of the last of the goal's statements, or 0.
FormulaShape shape_of_goal(const Statements& statements);

}  // namespace pride
