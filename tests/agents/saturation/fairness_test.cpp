// An endless supply of clauses that look urgent must not keep a refutation waiting.
#include <gtest/gtest.h>

#include "tests/agents/saturation/solo.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

// The fact contradicts `~p(Z, X, a)`, and so does each of its consequences.
std::string_view answer_with(const std::string& denial, const std::string& options) {
  const std::string problem = denial + R"(cnf(step, axiom, ~p(a, X, Y) | p(a, s(X), Y)).
                                          cnf(fact, axiom, p(a, f(f(f(f(f(f(z)))))), Y)).)";
  return saturate([&](TermBank& bank) { return read_problem_text(problem, bank); },
                  with_options({}, "unit_conflicts=true selection=complex " + options), 1'000'000);
}

TEST(Fairness, TheEmptyClauseGetsItsTurnAmongUnitConflicts) {
  EXPECT_EQ(answer_with("cnf(denial, axiom, ~p(Z, X, a)).", "splitting=false pick_oldest=0"),
            kRefuted);
}

TEST(Fairness, ARefutedCaseIsLeftAtOnce) {
  EXPECT_EQ(answer_with("cnf(denial, axiom, ~p(Z, X, a) | ~p(U, Y, b)).", "splitting=true"),
            kRefuted);
}

}  // namespace
}  // namespace pride
