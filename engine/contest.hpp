// One search: the agents of the portfolio at one blackboard, until the first of them settles it.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "blackboard/blackboard.hpp"
#include "core/base/function_ref.hpp"
#include "engine/settings.hpp"
#include "engine/typed_problem.hpp"

namespace pride {

using FormulaTest = FunctionRef<bool(const InputFormula&)>;

// The formulas that pass the test, and those that the embedding of a logic has added.
Problem part_of(const Problem& whole, FormulaTest is_wanted);

class Contest {
 public:
  // On the whole problem, whose groundwork it uses up.
  Contest(const Engine& engine, TypedProblem& typed);
  // On other formulas over its signature.
  Contest(const Engine& engine, TypedProblem& typed, Problem formulas);

  // From now on a refutation counts only once its printed proof has been checked.
  void verify();
  // From now on it records its choices. Call before run().
  void keep_lessons();
  std::string lessons_on_axioms();
  // Whether it has found a refutation, within this much work and the run's limits.
  bool run(Work limit);
  // Frees the agents, which takes a while. The rest stays.
  void dismiss_agents() { scheduler_.reset(); }

  // These are for after run().
  Work work() const;
  const Step* refutation() const { return outcome_.refutation; }
  // The formulas that the refutation rests on, less those of an embedding.
  std::vector<const InputFormula*> used() const;
  std::string lessons_of_proof() const;
  Result result() const;

 private:
  const Problem& problem() const { return formulas_ ? *formulas_ : typed_.problem(); }
  Status status() const;

  const Engine& engine_;
  TypedProblem& typed_;
  std::optional<Problem> formulas_;
  Verdict verdict_;
  std::shared_ptr<Lessons> lessons_;
  Blackboard blackboard_;
  FeatureScanner scanner_;
  Features features_;
  std::optional<Scheduler> scheduler_;
  std::vector<AgentRow> agents_;
  Outcome outcome_{};
};

// Whether a proof that the run has printed is good. If not, raises the alarm.
bool verify_proof(const SyntaxTree& problem, std::string_view proof, std::string_view agent,
                  const Verdict& verdict, Listener& listener);

}  // namespace pride
