// The rules whose conclusions replace their premise.
#include <list>

#include "core/calculus/ac_tautology.hpp"
#include "core/calculus/joinability.hpp"
#include "core/calculus/rewriting.hpp"
#include "core/calculus/splitting.hpp"
#include "core/calculus/subsumption_index.hpp"
#include "core/calculus/unit_cutting.hpp"
#include "core/order/kbo.hpp"
#include "tests/support/rule_test.hpp"

namespace pride {
namespace {

class Simplification : public RuleTest {
 protected:
  Draft& draft_of(std::string_view text) {
    draft.start(clause(text));
    return draft;
  }
  testing::AssertionResult became(std::string_view expected) {
    if (!are_variants(draft.literals, draft.step()->literals()))
      return testing::AssertionFailure() << "the change was not recorded";
    return bench.same_clause(draft.step(), expected);
  }

  const OrderedClause& activate(const Step* step) {
    const OrderedClause& added = active.emplace_back(step, &order);
    for (const RewriteRule& rule : rewriter.rules_of(added)) rewriter.add(rule);
    units.add(added);
    subsumption.add(added);
    return added;
  }
  const OrderedClause& activate(std::string_view text) { return activate(clause(text)); }

  TermBank& bank = workshop.bank;
  Kbo kbo{workshop.meter, {}};  // symbols that are declared later are greater
  LiteralOrder order{kbo, false};
  Draft draft{workshop.recorder};
  std::list<OrderedClause> active;
  Rewriter rewriter{bank, kbo};
  UnitCutter units{bank, true};
  SubsumptionIndex subsumption{bank, true};
};

TEST_F(Simplification, DropsTrivialLiterals) {
  remove_trivial_literals(bank, draft_of(R"((a != a) | (a = b) | s | (b = a) | ("x" = "y"))"));
  EXPECT_TRUE(became("(a = b) | s"));
}

TEST_F(Simplification, JoinsWhatRewritingDoesInEachOrderOfTheVariables) {
  activate("![X: $i, Y: $i]: ((h @ X @ Y) = (h @ Y @ X))");
  Joinability joinability(workshop, rewriter);
  const auto is_joinable = [&](const std::string& equation) {
    return joinability.is_joinable(clause("![X: $i, Y: $i]: " + equation)->literals());
  };
  EXPECT_TRUE(is_joinable("((f @ (h @ X @ Y)) = (f @ (h @ Y @ X)))"));
  EXPECT_FALSE(is_joinable("((h @ (f @ X) @ Y) = (h @ (f @ Y) @ X))"));
  EXPECT_FALSE(is_joinable("((f @ (h @ X @ Y)) != (f @ (h @ Y @ X)))"));
}

TEST_F(Simplification, FindsTautologies) {
  for (const char* text : {"s | (a = a)", "(a = b) | s | (b != a)", R"("x" != "y")"})
    EXPECT_EQ(remove_trivial_literals(bank, draft_of(text)), Effect::kRedundant) << text;
}

TEST_F(Simplification, FindsTautologiesOfAssociativityAndCommutativity) {
  const Step* regrouping =
      clause("![X: $i, Y: $i, Z: $i]: ((h @ (h @ X @ Y) @ Z) = (h @ X @ (h @ Y @ Z)))");
  const Step* permutation = clause("(h @ (h @ a @ b) @ (f @ c)) = (h @ b @ (h @ (f @ c) @ a))");
  AcTautologies tautologies(workshop.meter);
  tautologies.learn_from(regrouping->clause);
  EXPECT_FALSE(tautologies.includes(permutation->literals()));
  tautologies.learn_from(clause("![X: $i, Y: $i]: ((h @ X @ Y) = (h @ Y @ X))")->clause);
  EXPECT_TRUE(tautologies.includes(permutation->literals()));
  EXPECT_FALSE(tautologies.includes(regrouping->literals()));
  EXPECT_FALSE(tautologies.includes(
      clause("(h @ (h @ a @ a) @ (f @ c)) = (h @ b @ (h @ (f @ c) @ b))")->literals()));
}

TEST_F(Simplification, BindsAVariableThatAConstraintDetermines) {
  EXPECT_TRUE(bind_variable(bank, draft_of("![F: $i > $i]: ((F != (h @ a)) | (p @ (F @ b)))")));
  EXPECT_TRUE(became("p @ (h @ a @ b)"));
  EXPECT_TRUE(bind_variable(bank, draft_of("![X: $o]: (X | (holds @ X))")));
  EXPECT_TRUE(became("holds @ $false"));
  EXPECT_FALSE(bind_variable(bank, draft_of("![X: $i]: ((X != (f @ X)) | (X = a))")));
}

TEST_F(Simplification, RewritesToANormalFormBelowBindersToo) {
  activate("![X: $i]: ((f @ X) = X)");
  activate("a = b");
  rewriter.normalise(draft_of("(p @ (f @ (f @ b))) | (nice @ (^[Y: $i]: (g @ (f @ Y))))"));
  EXPECT_TRUE(became("(p @ a) | (nice @ g)"));
}

TEST_F(Simplification, RewritesOnlyDownwards) {
  activate("![X: $i, Y: $i]: ((h @ X @ Y) = (h @ Y @ X))");
  rewriter.normalise(draft_of("r @ (h @ a @ b) @ (h @ c @ a)"));
  EXPECT_TRUE(became("r @ (h @ a @ b) @ (h @ a @ c)"));
}

TEST_F(Simplification, RewritesNoUnitWithAGreaterEquation) {
  activate("(f @ c) = b");
  EXPECT_FALSE(rewriter.normalise(draft_of("(f @ c) = a")));
  rewriter.normalise(draft_of("(f @ c) = c"));
  EXPECT_TRUE(became("b = c"));
}

TEST_F(Simplification, RewritesAtomsToTruthValues) {
  activate("![X: $i]: ~(p @ X)");
  rewriter.normalise(draft_of("holds @ (p @ a)"));
  EXPECT_TRUE(became("holds @ $false"));
}

TEST_F(Simplification, UsesARuleOnlyWhileItIsActive) {
  activate("c = b").retired = true;
  EXPECT_FALSE(rewriter.normalise(draft_of("p @ c")));
  activate("c = a");
  EXPECT_TRUE(rewriter.normalise(draft_of("p @ c")));
}

TEST_F(Simplification, BorrowsTheAssumptionsOfARuleEachTime) {
  const std::array<Assumption, 1> assumed{7};
  activate(workshop.recorder.derive(Rule::kComponent, clause("b = a")->literals(), {}, nullptr,
                                    assumed));
  for (int i = 0; i < 2; ++i) {
    draft.start_unrecorded();
    draft.literals = {clause("p @ b")->literals()[0]};
    rewriter.normalise(draft);
    EXPECT_TRUE(std::ranges::equal(draft.borrowed(), assumed));
  }
  rewriter.normalise(draft_of("p @ b"));
  EXPECT_TRUE(std::ranges::equal(draft.step()->clause.assumptions, assumed));
}

TEST_F(Simplification, CutsLiteralsThatUnitsRefute) {
  activate("![X: $i]: ((f @ X) != X)");
  activate("![X: $i, Y: $i]: ((h @ X @ Y) = (h @ Y @ X))");
  units.simplify(draft_of("(a = (f @ a)) | s | ((g @ (h @ a @ b)) != (g @ (h @ b @ a)))"));
  EXPECT_TRUE(became("s"));
  EXPECT_EQ(units.simplify(draft_of("s | ((f @ b) != b)")), Effect::kRedundant);
  EXPECT_EQ(units.simplify(draft_of("(g @ (f @ a)) = (g @ a)")), Effect::kNone);
}

TEST_F(Simplification, Subsumption) {
  activate("![X: $i, Y: $i]: ((r @ X @ Y) | ((f @ X) = Y))");
  EXPECT_EQ(subsumption.simplify(draft_of("s | (b = (f @ a)) | (r @ a @ b)")), Effect::kRedundant);
  EXPECT_EQ(subsumption.simplify(draft_of("((f @ a) = b) | (r @ b @ a)")), Effect::kNone);
}

TEST_F(Simplification, SubsumptionSparesFactors) {
  activate("![X: $i, Y: $i]: ((p @ X) | (p @ Y))");
  EXPECT_EQ(subsumption.simplify(draft_of("(p @ a) | s")), Effect::kNone);
}

TEST_F(Simplification, SubsumptionMatchesPatterns) {
  activate("![F: $i > $i]: ((nice @ (^[X: $i]: (g @ (F @ X)))) | (p @ (F @ a)))");
  EXPECT_EQ(
      subsumption.simplify(draft_of("(nice @ (^[X: $i]: (g @ (h @ X @ X)))) | (p @ (h @ a @ a))")),
      Effect::kRedundant);
}

TEST_F(Simplification, AClauseSparesItsInstancesThatHaveMoreToTakeApart) {
  activate("![P: $i > $o]: (~(P @ a) | (P @ b))");
  EXPECT_EQ(subsumption.simplify(draft_of("~(p @ a) | (p @ b)")), Effect::kRedundant);
  EXPECT_EQ(subsumption.simplify(draft_of("~((p @ a) & s) | ((p @ b) & s)")), Effect::kNone);
  activate("![F: $i > $i]: (((F @ a) != (g @ b)) | (q @ (F @ c)))");
  EXPECT_EQ(subsumption.simplify(draft_of("((g @ a) != (g @ b)) | (q @ (g @ c))")), Effect::kNone);
  activate("![F: $i > $i]: ((F @ a) != (g @ (F @ b)))");
  EXPECT_EQ(units.simplify(draft_of("(g @ a) != (g @ (g @ b))")), Effect::kNone);
}

TEST_F(Simplification, SubsumptionResolution) {
  activate("![X: $i]: ((p @ X) | (q @ X))");
  subsumption.simplify(draft_of("~(p @ a) | (q @ a) | s"));
  EXPECT_TRUE(became("(q @ a) | s"));
  EXPECT_EQ(subsumption.simplify(draft_of("~(p @ a) | ~(q @ a)")), Effect::kNone);
}

TEST_F(Simplification, FindsTheClausesThatANewOneSimplifies) {
  const OrderedClause& subsumed = activate("(p @ a) | (q @ a) | s");
  const OrderedClause& shortened = activate("(p @ b) | ~(q @ b)");
  activate("(p @ a) | (q @ b)");
  std::vector<const OrderedClause*> victims;
  subsumption.find_victims({clause("![X: $i]: ((p @ X) | (q @ X))"), &order}, victims);
  EXPECT_TRUE(std::ranges::is_permutation(victims, std::array{&subsumed, &shortened}));
}

TEST_F(Simplification, Condensation) {
  Matcher matcher(bank);
  condense(bank, matcher, draft_of("![X: $i]: ((p @ X) | (p @ a) | s)"));
  EXPECT_TRUE(became("(p @ a) | s"));
  EXPECT_FALSE(condense(bank, matcher, draft_of("![X: $i]: ((p @ X) | (p @ a) | (q @ X))")));
}

TEST_F(Simplification, SplittingAssumesEachComponentAndDeniesThatAllFail) {
  const Step* premise = clause("![X: $i, Y: $i]: ((p @ X) | ~s | (p @ Y) | (r @ X @ a))");
  const std::vector<Component> components = components_of(bank, premise->clause);
  Steps definitions;
  std::vector<Assumption> all_fail;
  for (const Component& component : components) {
    definitions.push_back(inventor.define(bank, component.meaning).step);
    conclusions.push_back(assume_component(workshop, component, definitions.back()));
    ASSERT_EQ(conclusions.back()->clause.assumptions.size(), 1);
    all_fail.push_back(-conclusions.back()->clause.assumptions[0]);
  }
  EXPECT_TRUE(concluded({"![X: $i]: ((p @ X) | (r @ X @ a))", "~s", "![Y: $i]: (p @ Y)"}));
  const Clause choice = split(workshop, premise, components, definitions)->clause;
  EXPECT_TRUE(choice.literals.empty());
  EXPECT_TRUE(std::ranges::is_permutation(choice.assumptions, all_fail));
}

TEST_F(Simplification, SplittingKeepsTogetherWhatSharesAVariableOrAType) {
  for (const char* text : {"![X: $i, Y: $i]: ((p @ X) | (q @ Y) | (r @ X @ Y))",
                           "![A: $tType, X: A, Y: A]: ((any @ A @ X) | ~(any @ A @ Y))"})
    EXPECT_TRUE(components_of(bank, clause(text)->clause).empty()) << text;
}

}  // namespace
}  // namespace pride
