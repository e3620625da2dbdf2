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
  ClauseJudge judge{strategy, {}, {}, 0};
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

TEST_F(ClausePriority, TheLighterSideOfAnEquationCanBeFree) {
  const char* longer = "(f @ (g @ (f @ a))) = (g @ b)";
  const char* shorter = "b = (f @ (g @ (f @ a)))";
  EXPECT_GT(weight_of(longer), weight_of(shorter));
  strategy.lighter_side_factor = 0;
  EXPECT_EQ(weight_of(longer), weight_of(shorter));
}

TEST_F(ClausePriority, EachLevelOfTheDerivationCanCostMore) {
  strategy.depth_weight = 5;
  EXPECT_EQ(judge.judge(clause("p @ a")->literals(), {.depth = 3})[queue::kRelevant],
            weight_of("p @ a") + 15);
}

TEST_F(ClausePriority, NoiseMakesSymbolsOfOneKindDiffer) {
  const Literals of_a = clause("p @ a")->literals();
  const Literals of_b = clause("p @ b")->literals();
  strategy.weight_noise = 100;
  const std::vector<SymbolUse> census(workshop.bank.signature().symbol_count());
  ClauseJudge noisy(strategy, census, {}, 1);
  EXPECT_NE(noisy.judge(of_a, {})[queue::kRelevant], noisy.judge(of_b, {})[queue::kRelevant]);
}

}  // namespace
}  // namespace pride
