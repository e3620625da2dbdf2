// The rules of the tableau that need no search. Each clause that comes in is broken down at once:
// ground ones go to the SAT solver with the consequences of their literals, and the others become
// schemas.
#pragma once

#include <deque>
#include <vector>

#include "agents/instantiation/ground_clauses.hpp"
#include "agents/instantiation/term_pool.hpp"
#include "core/arithmetic/algebra.hpp"
#include "core/calculus/choice.hpp"
#include "core/preprocess/clausification.hpp"
#include "core/proof/draft.hpp"
#include "core/term/theory.hpp"
#include "strategies/strategy.hpp"

namespace pride {

class Expander {
 public:
  struct Task {
    const Step* clause;
    GroundClauses::Claim guard = GroundClauses::kEveryBranch;
    Generation generation = 0;
    std::uint16_t distance = 0;
  };

  Expander(Workshop& workshop, Algebra& algebra, const Strategy& strategy, GroundClauses& ground,
           TermPool& pool)
      : workshop_(workshop),
        algebra_(algebra),
        strategy_(strategy),
        ground_(ground),
        pool_(pool),
        clausifier_(workshop, 0),
        choice_(workshop),
        draft_(workshop.recorder),
        has_arithmetic_(has_arithmetic(workshop.bank.signature())) {}

  void add(const Task& task) { tasks_.push_back(task); }
  // Treats one clause. False if none was left.
  bool advance();

  std::deque<Schema>& schemas() { return schemas_; }
  std::size_t bytes() const;

 private:
  void add_all(const Steps& clauses, Task origin);
  const Step* simplified(const Task& task);
  bool is_valid_by_arithmetic(Literals literals);
  void add_schema(const Task& task);
  bool open_up(const Task& task);
  void add_ground(const Task& task);
  void expand(const Literal& literal, Task origin);
  void expand_subterms(Term term, const Task& origin);
  void expand_conditional(Term term, const Task& origin);

  Workshop& workshop_;
  Algebra& algebra_;
  const Strategy& strategy_;
  GroundClauses& ground_;
  TermPool& pool_;
  Clausifier clausifier_;
  Choice choice_;
  Draft draft_;
  bool has_arithmetic_;
  std::deque<Task> tasks_;
  std::deque<Schema> schemas_;
  std::vector<bool> is_expanded_;  // by claim
  std::vector<bool> is_visited_;   // by term
};

}  // namespace pride
