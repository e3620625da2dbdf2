// Proves a clause backwards, by rewriting, case analysis and induction. Where that gets stuck, it
// guesses a more general lemma and proves that. Steps are recorded on the way back, so a failure
// leaves little behind.
#pragma once

#include <optional>
#include <unordered_map>

#include "core/base/function_ref.hpp"
#include "core/evaluation/tester.hpp"
#include "core/induction/hypotheses.hpp"
#include "core/induction/plans.hpp"
#include "core/induction/sets.hpp"
#include "core/induction/simplifier.hpp"

namespace pride::induction {

class Prover {
 public:
  struct Attempt {
    const Step* proof = nullptr;
    bool is_exhausted = false;  // more work would not help, though more lemmas may
    std::vector<Goal> wanted;   // lemmas that pass their tests and were not proved
    std::vector<Goal> cases;    // of inductions, where a search of another kind may get further
  };

  Prover(Workshop& workshop, const Program& program, Lemmas& lemmas, evaluation::Tester& tester);

  // Nests ever more inductions, until about `work` is spent. Adds to the lemmas those that it
  // proves on the way. The workshop may be rolled back between attempts.
  Attempt attempt(const Goal& goal, Work work);
  // Adds it to the lemmas, unless it is known or large.
  void learn(const Step* lemma);

  std::uint64_t goals() const { return goals_; }

 private:
  // What a branch of the proof may still use.
  struct Effort {
    int inductions;
    Work deadline;
    int splits = 0;
    int instantiations = 2;
    int depth = 0;
    bool is_offered = false;  // the case of the last induction is among those for other agents
    bool is_claim = true;     // the goal has not been taken apart
  };

  // prover.cpp
  const Step* prove(const Goal& goal, Effort effort);
  const Step* prove_simplified(const Simplified& simple, Effort effort);
  const Step* prove_claim(const Simplified& simple, Effort effort);
  const Step* take_apart(const Simplified& simple, Effort effort);
  const Step* get_unstuck(const Simplified& simple, Effort effort);
  const Step* recall(const Goal& goal);
  const Step* conclude(Rule rule, const Goal& goal, Premises premises);
  Effort share_of(Effort effort, std::size_t alternatives) const;

  // prover_cases.cpp
  const Step* introduce(const Goal& goal, std::size_t position, Effort effort);
  const Step* prove_each(const Goal& goal, const std::vector<Goal>& cases, Effort effort);
  const Step* split_literal(const Goal& goal, std::size_t position, Effort effort);
  const Step* split(const Goal& goal, Term subject, Effort effort);
  std::optional<const Step*> use_hypotheses(const Simplified& simple, Fit fit, Effort effort);
  std::optional<const Step*> use_identity(const Goal& goal, Effort effort);

  // prover_induction.cpp
  const Step* speculate(const Simplified& simple, Effort effort);
  const Step* prove_lemma(const Goal& lemma, Effort effort);
  const Step* induct(const Simplified& simple, Effort effort);
  const Step* follow(const Plan& plan, const Goal& goal, Effort effort);
  const Step* follow(const SetGuess& guess, const Goal& goal, Effort effort);
  const Step* prove_from_property(const Goal& goal, std::size_t position, Terms quantified);
  Term property_for(const Plan& plan, Term claim, std::uint32_t fresh);
  const Step* permutation_law(const Step* lemma);

  Workshop& workshop_;
  TermBank& bank_;
  const Program& program_;
  Lemmas& lemmas_;
  evaluation::Tester& tester_;
  Laws laws_;
  Simplifier simplifier_;

  std::vector<Goal> wanted_;
  std::vector<Goal> cases_;
  // By digest: the most inductions with which a lemma has failed, or is being tried.
  std::unordered_map<std::uint64_t, int> failures_;
  std::vector<std::uint64_t> path_;  // the digests of the goals under induction
  bool was_cut_ = false;
  std::uint64_t goals_ = 0;
};

}  // namespace pride::induction
