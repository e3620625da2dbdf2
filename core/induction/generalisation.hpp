// A goal that is stuck is often the instance of a lemma that an induction can prove. Each change
// here makes the goal stronger, and is kept if tests find it still true.
#pragma once

#include "core/evaluation/tester.hpp"
#include "core/induction/simplifier.hpp"

namespace pride::induction {

// The goal follows by ground reasoning from the lemma at these values.
struct Generalisation {
  Goal lemma;
  std::vector<Term> values;
};

// The most promising come first. They drop literals, apply a hypothesis, cancel a common head, and
// put variables for subterms or for some of their occurrences. Where nothing can be tested, the
// only guess is that the hypotheses which are equations have done their work.
std::vector<Generalisation> generalise(TermBank& bank, const Program& program,
                                       evaluation::Tester& tester, const Goal& goal);

// For `x ≠ t` with `x` not in `t`, the position and the side of `x`.
std::optional<std::pair<std::size_t, bool>> find_solved_variable(const Goal& goal);
// Without that literal, and with `t` for `x`.
Goal eliminate_variable(TermBank& bank, Goal goal, std::pair<std::size_t, bool> solved);

Goal substituted(TermBank& bank, Goal goal, Terms values);

}  // namespace pride::induction
