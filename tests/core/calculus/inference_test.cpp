// The rules that unify.
#include "core/calculus/constraints.hpp"
#include "core/calculus/factoring.hpp"
#include "core/calculus/paramodulation.hpp"
#include "core/order/kbo.hpp"
#include "tests/support/rule_test.hpp"

namespace pride {
namespace {

class Inferences : public RuleTest {
 protected:
  // From the first literal of one clause into the first literal of the other.
  void superpose(std::string_view from_text, std::string_view into_text, const Reach& reach = {}) {
    const OrderedClause from(clause(from_text), inference.order);
    const OrderedClause into(clause(into_text), inference.order);
    const Site source{&from, 0, false};
    const Site target{&into, 0, false};
    for_each_target(workshop.bank, target.term(), reach, [&](Term subterm) {
      const Overlap overlap{source, target, subterm};
      std::vector<Literal> weighed;
      bool is_allowed = false;
      unifier.unify({source.term(), kFromBank}, {subterm, kIntoBank}, [&] {
        is_allowed = paramodulate(inference, overlap, weighed);
        return false;
      });
      if (!is_allowed) return;
      conclusions.push_back(record_paramodulation(inference, overlap, 0));
      EXPECT_TRUE(are_variants(conclusions.back()->literals(), weighed));
    });
  }

  void factor_clause(std::string_view text, bool across_signs = false) {
    factor(inference, OrderedClause(clause(text), inference.order), across_signs, conclusions);
  }

  Kbo kbo{workshop.meter, {}};  // symbols that are declared later are greater
  LiteralOrder order{kbo, false};
  Unifier unifier{workshop.bank, {.unifiers = 1}};
  Inference inference{workshop, unifier, &order};
};

TEST_F(Inferences, Paramodulation) {
  superpose("![X: $i]: (((f @ X) = X) | s)", "![Y: $i]: ((r @ (f @ a) @ Y) | (q @ Y))");
  EXPECT_TRUE(concluded({"![Y: $i]: ((r @ a @ Y) | (q @ Y) | s)"}));
}

TEST_F(Inferences, ParamodulationReplacesEveryOccurrence) {
  superpose("b = a", "(p @ (f @ b)) | (q @ b)");
  EXPECT_TRUE(concluded({"(p @ (f @ a)) | (q @ a)"}));
}

TEST_F(Inferences, ParamodulationNeverMakesATermGreaterUnlessUnordered) {
  const char* commutativity = "![X: $i, Y: $i]: ((h @ X @ Y) = (h @ Y @ X))";
  superpose(commutativity, "r @ (h @ a @ b) @ (h @ c @ a)");
  EXPECT_TRUE(concluded({"r @ (h @ a @ b) @ (h @ a @ c)"}));
  inference.order = nullptr;
  superpose(commutativity, "p @ (h @ a @ b)");
  EXPECT_TRUE(concluded({"p @ (h @ b @ a)"}));
}

TEST_F(Inferences, ParamodulationUnifiesTypes) {
  superpose("![A: $tType, X: A]: ((id @ A @ X) = X)", "p @ (id @ ($i > $i) @ f @ a)");
  EXPECT_TRUE(concluded({"p @ (f @ a)"}));
}

TEST_F(Inferences, ParamodulationGoesOnlyAsFarAsItMayReach) {
  struct Case {
    const char* from;
    const char* into;
    Reach reach;
    const char* conclusion;
  };
  for (const auto& [from, into, reach, conclusion] : {
           Case{"b = a", "nice @ (^[X: $i]: b)", {.below_binders = true}, "nice @ (^[X: $i]: a)"},
           {"b = a", "![P: $i > $o]: (P @ b)", {.below_variables = true}, "![P: $i > $o]: (P @ a)"},
           {"b = a", "![F: $i > $i]: (p @ (F @ c))", {.applied_variables = true}, "p @ a"},
           {"g = f", "p @ (g @ a)", {.heads = true}, "p @ (f @ a)"},
       }) {
    superpose(from, into);
    EXPECT_TRUE(concluded({})) << into;
    superpose(from, into, reach);
    EXPECT_TRUE(concluded({conclusion}));
  }
}

TEST_F(Inferences, ParamodulationLetsNoBoundVariableEscape) {
  superpose("![X: $i]: ((f @ X) = X)", "nice @ (^[Y: $i]: (g @ (f @ Y)))", {.below_binders = true});
  EXPECT_TRUE(concluded({}));
}

TEST_F(Inferences, Resolution) {
  superpose("![X: $i]: ((r @ X @ a) | (p @ X))", "![X: $i]: (~(r @ b @ X) | (q @ X))");
  EXPECT_TRUE(concluded({"(p @ b) | (q @ a)"}));
}

TEST_F(Inferences, ResolutionKeepsAnExtensionalClashAsAConstraint) {
  superpose("nice @ f", "~(nice @ g)");
  EXPECT_TRUE(concluded({}));
  unifier.limits().abstraction = true;
  superpose("nice @ f", "~(nice @ g)");
  EXPECT_TRUE(concluded({"f != g"}));
}

TEST_F(Inferences, Factoring) {
  factor_clause("![X: $i, Y: $i]: ((r @ X @ a) | (r @ b @ Y) | (p @ X))");
  EXPECT_TRUE(concluded({"(r @ b @ a) | (p @ b)"}));
}

TEST_F(Inferences, EqualityFactoring) {
  factor_clause("((f @ c) = b) | ((f @ c) = a)");
  EXPECT_TRUE(concluded({"(b != a) | ((f @ c) = a)"}));
}

TEST_F(Inferences, FactoringOfNegativeLiteralsIsForTheUnorderedCalculus) {
  factor_clause("![X: $i]: (~(p @ X) | ~(p @ a))");
  EXPECT_TRUE(concluded({}));
  inference.order = nullptr;
  factor_clause("![X: $i]: (~(p @ X) | ~(p @ a))");
  EXPECT_TRUE(concluded({"~(p @ a)"}));
}

TEST_F(Inferences, FactoringAcrossSigns) {
  const char* premise = "![P: $i > $o]: ((P @ a) | ~(p @ a))";
  factor_clause(premise);
  EXPECT_TRUE(concluded({}));
  factor_clause(premise, true);
  EXPECT_TRUE(concluded({"~(p @ a)"}));
}

TEST_F(Inferences, EqualityResolution) {
  const Step* premise = clause("![X: $i]: (((f @ X) != (f @ a)) | ((g @ X) = (g @ b)))");
  resolve_equality(inference, premise, 0, conclusions);
  resolve_equality(inference, premise, 1, conclusions);
  EXPECT_TRUE(concluded({"(g @ a) = (g @ b)"}));
}

TEST_F(Inferences, AnEquivalenceIsRefutedByUnifyingOneSideWithTheOthersNegation) {
  resolve_equivalence(inference, clause("![P: $i > $o]: (((P @ a) = (p @ a)) | (P @ b))"), 0,
                      conclusions);
  EXPECT_TRUE(concluded({"~(p @ b)"}));
}

TEST_F(Inferences, HardConstraintsAreSolvedTogether) {
  solve_constraints(inference,
                    clause("![F: $i > $i]: (((F @ a) != a) | ((F @ b) != a) | (p @ (F @ c)))"),
                    conclusions);
  EXPECT_TRUE(concluded({"p @ a"}));
  EXPECT_EQ(solve_constraints(inference, clause("![F: $i > $i]: (((F @ a) != b) | ((F @ a) != c))"),
                              conclusions),
            HuetSearch::Result::kUnsolvable);
}

TEST_F(Inferences, AClauseOfFlexFlexConstraintsIsEmpty) {
  const auto solved = [&](const std::string& literals) {
    return solve_flex_flex(workshop, clause("![F: $i > $i, G: $i > $i]: " + literals));
  };
  EXPECT_TRUE(bench.same_clause(solved("((F @ a) != (G @ (F @ b)))"), "$false"));
  EXPECT_EQ(solved("((F @ a) = (G @ b))"), nullptr);
  EXPECT_EQ(solved("(((F @ a) != (G @ b)) | ((F @ a) != b))"), nullptr);
}

TEST_F(Inferences, Decomposition) {
  EXPECT_TRUE(bench.same_clause(decompose(workshop, clause("((h @ a @ b) != (h @ a @ c)) | s"), 0),
                                "(b != c) | s"));
  EXPECT_EQ(decompose(workshop, clause("(f @ a) = (f @ b)"), 0), nullptr);
  EXPECT_EQ(decompose(workshop, clause("(f @ a) != (g @ a)"), 0), nullptr);
}

TEST_F(Inferences, ImitationAndProjection) {
  bind_flex_head(workshop, clause("![F: $i > $i]: ((F @ a) != (g @ b))"), 0, conclusions);
  EXPECT_TRUE(concluded({"![H: $i > $i]: ((g @ (H @ a)) != (g @ b))", "a != (g @ b)"}));
}

}  // namespace
}  // namespace pride
