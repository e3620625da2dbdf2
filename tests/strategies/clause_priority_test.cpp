#include "strategies/clause_priority.hpp"

#include "tests/support/rule_test.hpp"

namespace pride {
namespace {

class ClausePriority : public RuleTest {
 protected:
  std::uint32_t weight_of(std::string_view text) {
    return judge.judge(clause(text)->literals(), {})[queue::kRelevant];
  }

  Strategy strategy;
  ClauseJudge judge{strategy, {}, {}};
};

TEST_F(ClausePriority, ARepeatedSubtermCanWeighAsOneSymbol) {
  const char* repeating = "r @ (f @ (g @ a)) @ (f @ (g @ a))";
  const char* brief = "r @ (f @ (g @ a)) @ b";
  EXPECT_GT(weight_of(repeating), weight_of(brief));
  strategy.shared_subterms = true;
  EXPECT_EQ(weight_of(repeating), weight_of(brief));
  EXPECT_GT(weight_of(repeating), weight_of("r @ b @ b"));
}

TEST_F(ClausePriority, EachDistinctVariableCanCostMore) {
  const char* two = "![X: $i, Y: $i]: ((p @ X) | (q @ Y))";
  const char* one = "![X: $i]: ((p @ X) | (q @ X))";
  EXPECT_EQ(weight_of(two), weight_of(one));
  strategy.diversity_weight = 5;
  EXPECT_EQ(weight_of(two), weight_of(one) + 5);
}

}  // namespace
}  // namespace pride
