// The rules that first-order clauses never need.
#include <gmock/gmock.h>

#include "core/calculus/boolean_cases.hpp"
#include "core/calculus/choice.hpp"
#include "core/calculus/defined_equality.hpp"
#include "core/calculus/early_instantiation.hpp"
#include "core/calculus/extensionality.hpp"
#include "core/calculus/function_synthesis.hpp"
#include "core/calculus/injectivity.hpp"
#include "core/calculus/primitive_substitution.hpp"
#include "core/preprocess/extraction.hpp"
#include "tests/support/rule_test.hpp"

namespace pride {
namespace {

using testing::UnorderedElementsAre;
using HigherOrder = RuleTest;

TEST_F(HigherOrder, EqualFunctionsAgreeEverywhere) {
  EXPECT_TRUE(bench.same_clause(apply_to_variable(workshop, clause("![Y: $i]: (f = (h @ Y))"), 0),
                                "![X: $i, Y: $i]: ((f @ X) = (h @ Y @ X))"));
}

TEST_F(HigherOrder, UnequalFunctionsDifferAtAWitness) {
  const Step* conclusion = apply_to_witness(workshop, clause("![Y: $i]: (f != (h @ Y))"), 0);
  EXPECT_TRUE(bench.same_clause(conclusion, "![Y: $i]: ((f @ (sK0 @ Y)) != (h @ Y @ (sK0 @ Y)))"));
}

TEST_F(HigherOrder, FunctionsThatAgreeEverywhereAreEqual) {
  const auto dropped = [&](const std::string& literals) {
    return drop_last_argument(workshop, clause("![X: $i]: " + literals), 0);
  };
  EXPECT_TRUE(bench.same_clause(dropped("(((f @ X) = (g @ X)) | s)"), "(f = g) | s"));
  EXPECT_EQ(dropped("(((f @ X) = (g @ X)) | (p @ X))"), nullptr);
  EXPECT_EQ(dropped("((f @ X) = (h @ X @ X))"), nullptr);
}

TEST_F(HigherOrder, BooleanCases) {
  split_boolean_cases(workshop, clause("p @ $ite(s, a, b)"), CaseScope::kConditions, conclusions);
  EXPECT_TRUE(concluded({"~s | (p @ $ite($true, a, b))", "s | (p @ $ite($false, a, b))"}));
  EXPECT_FALSE(
      split_boolean_cases(workshop, clause("holds @ s"), CaseScope::kFormulas, conclusions));
  split_boolean_cases(workshop, clause("holds @ s"), CaseScope::kAll, conclusions);
  EXPECT_TRUE(concluded({"~s | (holds @ $true)", "s | (holds @ $false)"}));
}

TEST_F(HigherOrder, PrimitiveSubstitution) {
  const Step* premise = clause("![P: $i > $o]: (P @ a)");
  substitute_primitives(workshop, premise, Primitives::kNegation, {}, conclusions);
  EXPECT_TRUE(concluded({"$true", "~$true", "![H: $i > $o]: ~(H @ a)"}));
  substitute_primitives(workshop, premise, Primitives::kQuantifiers, {}, conclusions);
  EXPECT_TRUE(concluded({
      "$true",
      "~$true",
      "![H: $i > $o]: ~(H @ a)",
      "![H: $i > $i]: (a = (H @ a))",
      "![H: $i > $i]: (a != (H @ a))",
      "![G: $i > $i, H: $i > $i]: ((G @ a) = (H @ a))",
      "![G: $i > $o, H: $i > $o]: ~ ~ ((G @ a) | (H @ a))",
      "![G: $i > $o, H: $i > $o]: ((G @ a) & (H @ a))",
      "![H: $i > $i > $o]: ~ ~ (![X: $i]: (H @ a @ X))",
      "![H: $i > $i > $o]: ?[X: $i]: (H @ a @ X)",
  }));
}

TEST_F(HigherOrder, LeibnizEquality) {
  EXPECT_TRUE(replace_leibniz_equality(workshop, clause("![P: $i > $o]: (~(P @ a) | (P @ b))"),
                                       conclusions));
  EXPECT_TRUE(concluded({"(a != a) | (b = a)"}));
}

TEST_F(HigherOrder, LeibnizEqualityKeepsAClauseThatSaysMore) {
  EXPECT_FALSE(replace_leibniz_equality(
      workshop, clause("![P: $i > $o]: (~(P @ a) | (P @ b) | (q @ (pick @ P)))"), conclusions));
  EXPECT_EQ(conclusions.size(), 2);
}

TEST_F(HigherOrder, AndrewsEquality) {
  replace_andrews_equality(workshop, clause("![R: $i > $i > $o]: ((R @ a @ b) | ~(R @ c @ c))"),
                           conclusions);
  EXPECT_TRUE(concluded({"(a = b) | (c != c)"}));
}

TEST_F(HigherOrder, ChoiceIsInstantiatedOnceForEachTerm) {
  Choice choice(workshop);
  for (int i = 0; i < 2; ++i) choice.instantiate(clause("q @ (@@+ @ $i @ p)"), conclusions);
  EXPECT_TRUE(concluded({"![X: $i]: (~(p @ X) | (p @ (@@+ @ $i @ p)))"}));
}

TEST_F(HigherOrder, Description) {
  Choice(workshop).instantiate(clause("q @ (@@- @ $i @ p)"), conclusions);
  EXPECT_TRUE(concluded(
      {"![X: $i]: (~(p @ X) | (?[Y: $i]: ((p @ Y) & (Y != X))) | ((@@- @ $i @ p) = X))"}));
}

TEST_F(HigherOrder, AChoiceAxiomIsRecognisedAndServesEarlierTerms) {
  Choice choice(workshop);
  choice.instantiate(clause("q @ (pick @ p)"), conclusions);
  EXPECT_FALSE(choice.recognise(clause("![P: $i > $o]: (~(P @ a) | (P @ (pick @ P)))")));
  EXPECT_TRUE(concluded({}));
  EXPECT_TRUE(choice.recognise(clause("![X: $i, P: $i > $o]: ((P @ (pick @ P)) | ~(P @ X))")));
  choice.instantiate_waiting(conclusions);
  EXPECT_TRUE(concluded({"![X: $i]: (~(p @ X) | (p @ (pick @ p)))"}));
}

TEST_F(HigherOrder, FunctionSynthesis) {
  synthesise_functions(workshop, clause("![F: $i > $i]: (((F @ a) != b) | ((F @ b) != c))"),
                       conclusions);
  EXPECT_TRUE(concluded({"($ite(a = b, c, b) != b) | ($ite(b = b, c, b) != c)"}));
}

TEST_F(HigherOrder, Injectivity) {
  const auto inverted = [&](const std::string& literals) {
    return invert_injection(workshop, clause("![X: $i, Y: $i]: " + literals));
  };
  const Step* inverse = inverted("(((f @ X) != (f @ Y)) | (X = Y))");
  EXPECT_TRUE(bench.same_clause(inverse, "![X: $i]: ((sK0 @ (f @ X)) = X)"));
  EXPECT_EQ(inverted("(((f @ X) != (g @ Y)) | (X = Y))"), nullptr);
  EXPECT_EQ(inverted("(((h @ X @ Y) != (h @ Y @ Y)) | (X = Y))"), nullptr);
}

TEST_F(HigherOrder, FiniteTypesAreInstantiatedExhaustively) {
  const Step* premise = clause("![F: $o > $o]: (holds @ (F @ s))");
  EXPECT_FALSE(instantiate_finite_variable(workshop, premise, 1, conclusions));
  EXPECT_TRUE(instantiate_finite_variable(workshop, premise, 2, conclusions));
  EXPECT_TRUE(concluded({"holds @ $true", "holds @ $false", "holds @ s", "holds @ (~s)"}));
}

TEST_F(HigherOrder, TheGoalSuggestsPropertiesForInduction) {
  EXPECT_THAT(abstractions_of_conjecture(workshop.bank, term("![X: $i, Y: $i]: (r @ X @ Y)")),
              UnorderedElementsAre(term("^[X: $i]: ![Y: $i]: (r @ X @ Y)"),
                                   term("^[Y: $i]: ![X: $i]: (r @ X @ Y)")));
  EXPECT_THAT(abstractions_of_goal(workshop.bank, {clause("(f @ a) != a")}),
              UnorderedElementsAre(term("^[X: $i]: ((f @ X) = X)")));
}

TEST_F(HigherOrder, PredicatesOfTheProblemAreTriedWhereTheyFit) {
  const std::vector<Term> predicates =
      predicates_in(workshop.bank, {clause("(q @ (pick @ p)) | (any @ ($o > $o) @ holds)")});
  instantiate_predicates(workshop, clause("![P: $i > $o]: (~(P @ a) | (P @ b))"), predicates,
                         conclusions);
  EXPECT_TRUE(concluded({"~(p @ a) | (p @ b)"}));
}

}  // namespace
}  // namespace pride
