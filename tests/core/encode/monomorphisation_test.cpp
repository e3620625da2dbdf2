#include "core/encode/monomorphisation.hpp"

#include "tests/support/rule_test.hpp"

namespace pride {
namespace {

using Monomorphisation = RuleTest;

TEST_F(Monomorphisation, UsesTheTypesThatOccurElsewhere) {
  const Steps clauses{clause("~(any @ $i @ a) | ~(any @ $o @ s)"),
                      clause("![A: $tType, X: A]: (any @ A @ X)"),
                      clause("![A: $tType, X: A]: ((id @ A @ X) = X)")};
  const std::vector<Steps> instances = monomorphise(workshop, clauses, {});
  EXPECT_EQ(instances[0], Steps{clauses[0]});
  EXPECT_TRUE(
      bench.same_clauses(instances[1], {"![X: $i]: (any @ $i @ X)", "![X: $o]: (any @ $o @ X)"}));
  EXPECT_TRUE(instances[2].empty());
}

TEST_F(Monomorphisation, StopsWhenInstancesBringEverLargerTypes) {
  const Steps clauses{clause("any @ $i @ a"),
                      clause("![A: $tType, X: A]: (~(any @ A @ X) | (any @ (A > A) @ (id @ A)))")};
  EXPECT_EQ(monomorphise(workshop, clauses, {.rounds = 3})[1].size(), 3);
  EXPECT_EQ(monomorphise(workshop, clauses, {.rounds = 9, .instances_per_clause = 2})[1].size(), 2);
}

}  // namespace
}  // namespace pride
