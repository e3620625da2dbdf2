#include "core/calculus/function_variables.hpp"

#include "core/preprocess/clausification.hpp"
#include "tests/support/rule_test.hpp"

namespace pride {
namespace {

class FunctionVariablesTest : public RuleTest {
 protected:
  Steps clauses_of(std::string_view formula) {
    Steps clauses;
    Clausifier(workshop, 0).clausify(clause(formula), clauses);
    return clauses;
  }
};

TEST_F(FunctionVariablesTest, AHypothesisDefinesItsFunction) {
  Steps clauses = clauses_of("![F: $i > $i]: ((![X: $i]: ((F @ X) = (h @ X @ a))) => (nice @ F))");
  solve_defined_functions(workshop, clauses);
  const Literals literals = clauses.at(0)->literals();
  ASSERT_EQ(literals.size(), 2);
  EXPECT_EQ(literals[0].left, literals[0].right);
  EXPECT_TRUE(bench.same_clause(literals.subspan(1), "nice @ (^[X: $i]: (h @ X @ a))"));
}

TEST_F(FunctionVariablesTest, RecursionAndConditionsDefineNothing) {
  for (const char* formula :
       {"![F: $i > $i]: ((![X: $i]: ((F @ X) = (g @ (F @ a)))) => (nice @ F))",
        "![F: $i > $i]: ((![X: $i]: ((p @ X) => ((F @ X) = b))) => (nice @ F))",
        "![F: $i > $i]: (((F @ a) = b) => (nice @ F))"}) {
    const Steps premises = clauses_of(formula);
    Steps clauses = premises;
    solve_defined_functions(workshop, clauses);
    EXPECT_EQ(clauses, premises) << formula;
  }
}

TEST_F(FunctionVariablesTest, AGoalsDefinitionIsUnfoldedUnderBinders) {
  Steps clauses = clauses_of(
      "? [F: $i > $i]: ((![X: $i]: ((F @ X) = (h @ X @ a))) & (nice @ (^[Y: $i]: (g @ (F @ Y)))))");
  unfold_defined_witnesses(workshop, clauses);
  EXPECT_TRUE(bench.same_clauses(clauses, {"nice @ (^[Y: $i]: (g @ (h @ Y @ a)))"}));
}

TEST_F(FunctionVariablesTest, OnlyFunctionsOfVariablesBecomeConstant) {
  const Step* premise = clause(
      "![F: $i > $i > $i, G: $i > $i, X: $i]: ((p @ (F @ X @ a)) | (q @ (G @ X)) | (nice @ G))");
  EXPECT_TRUE(bench.same_clause(
      make_functions_constant(workshop, premise),
      "![F: $i > $i, G: $i > $i, X: $i]: ((p @ (F @ a)) | (q @ (G @ X)) | (nice @ G))"));
}

}  // namespace
}  // namespace pride
