#include <gmock/gmock.h>

#include <list>

#include "core/preprocess/miniscoping.hpp"
#include "core/preprocess/preprocessor.hpp"
#include "core/preprocess/relevance_index.hpp"
#include "core/preprocess/simplification.hpp"
#include "core/preprocess/wide_conjunctions.hpp"
#include "core/typing/problem_checker.hpp"
#include "tests/support/rule_test.hpp"

namespace pride {
namespace {

using testing::ElementsAre;

class Formulas : public RuleTest {
 protected:
  void clausify(std::string_view premise, std::uint32_t naming_threshold = 0) {
    Clausifier(workshop, naming_threshold).clausify(clause(premise), conclusions);
  }
};

TEST_F(Formulas, AreSimplifiedAtEveryDepth) {
  for (const auto& [before, after] : {
           std::pair{"(s & $true) | ($false & t)", "s"},
           {"(s => $false) & (t => t)", "~s"},
           {"(s | ~s) <=> ~ ~t", "t"},
           {"(s <=> ~s) | (a = a)", "$true"},
           {"![X: $i]: (s & ((p @ X) | $true))", "s"},
           {"nice @ (^[X: $i]: $ite(s & ~s, a, f @ X))", "nice @ f"},
           {"^[X: $o]: ($true & X)", "^[X: $o]: X"},
           {"s => t", "s => t"},
       }) {
    EXPECT_EQ(simplify(workshop.bank, term(before)), term(after)) << before;
  }
}

TEST_F(Formulas, GetTheirQuantifiersMovedInwards) {
  for (const auto& [before, after] : {
           std::pair{"![X: $i]: ((p @ X) & (q @ X))", "(!! @ $i @ p) & (!! @ $i @ q)"},
           {"?[X: $i]: ((p @ X) => (q @ X))", "(!! @ $i @ p) => (?? @ $i @ q)"},
           {"![X: $i]: (s | ~(p @ X))", "s | ~(?? @ $i @ p)"},
           {"![X: $i, Y: $i, Z: $i]: ((r @ Z @ X) | (nice @ (^[W: $i]: (f @ X))) | (p @ Y))",
            "(![X: $i]: ((![Z: $i]: (r @ Z @ X)) | (nice @ (^[W: $i]: (f @ X))))) | (!! @ $i @ p)"},
           {"![X: $i]: ((p @ X) | (q @ X))", "![X: $i]: ((p @ X) | (q @ X))"},
           {"?[X: $i]: ((p @ X) & (q @ X))", "?[X: $i]: ((p @ X) & (q @ X))"},
       }) {
    EXPECT_EQ(miniscope(workshop.bank, term(before)), term(after)) << before;
  }
}

TEST_F(Formulas, AreMultipliedOut) {
  clausify("(s | t) => (u & ~v)");
  EXPECT_TRUE(concluded({"~s | u", "~s | ~v", "~t | u", "~t | ~v"}));
}

TEST_F(Formulas, FallToBooleanExtensionality) {
  clausify("s = t");
  EXPECT_TRUE(concluded({"s | ~t", "~s | t"}));
  clausify("s != t");
  EXPECT_TRUE(concluded({"s | t", "~s | ~t"}));
}

TEST_F(Formulas, GetSkolemTermsOverTheVariablesThatMatter) {
  clausify("![X: $i, Z: $i]: ((p @ Z) | ~(![Y: $i]: (r @ X @ Y)))");
  EXPECT_TRUE(concluded({"![X: $i, Z: $i]: ((p @ Z) | ~(r @ X @ (sK0 @ X)))"}));
  clausify("![A: $tType]: ?[X: A]: (any @ A @ X)");
  EXPECT_TRUE(concluded({"![A: $tType]: (any @ A @ (sK1 @ A))"}));
}

TEST_F(Formulas, ShareAWitnessOnlyIfTheyAskForTheSame) {
  clausify("(?[X: $i]: (p @ X)) & (s | (?[Y: $i]: (p @ Y))) & ~(![X: $i]: (p @ X))");
  EXPECT_TRUE(concluded({"p @ sK0", "s | (p @ sK0)", "~(p @ sK1)"}));
}

TEST_F(Formulas, AreNamedWhereMultiplyingOutIsDear) {
  clausify("(s & t & (p @ a)) | (u & v)", 5);
  EXPECT_TRUE(concluded({"sP0 | u", "sP0 | v", "~sP0 | s", "~sP0 | t", "~sP0 | (p @ a)"}));
}

TEST_F(Formulas, GiveFewClausesForNestedEquivalences) {
  std::string formula = "s";
  std::string argument = "a";
  for (int i = 0; i < 24; ++i) {
    argument = "(f @ " + argument + ")";
    formula = "((p @ " + argument + ") <=> " + formula + ")";
  }
  clausify(formula, 8);
  EXPECT_LT(conclusions.size(), 1000);
}

TEST_F(Formulas, AreClausifiedOneRuleAtATimeOnRequest) {
  Clausifier(workshop, 0).expand(clause("s & (t => (u & v))"), conclusions);
  EXPECT_TRUE(concluded({"s", "t => (u & v)"}));
}

using Extracting = RuleTest;

TEST_F(Extracting, NamesAFormulaThatIsAnArgument) {
  extract(workshop, clause("![X: $i]: (holds @ ((p @ X) & s))"), {.formulas = true}, conclusions);
  EXPECT_TRUE(
      concluded({"![X: $i]: (holds @ (sP0 @ X))", "![X: $i]: ((sP0 @ X) = ((p @ X) & s))"}));
}

TEST_F(Extracting, LiftsALambda) {
  extract(workshop, clause("![X: $i]: (nice @ (^[Y: $i]: (h @ Y @ X)))"), {.lambdas = true},
          conclusions);
  EXPECT_TRUE(concluded(
      {"![X: $i]: (nice @ (sP0 @ X))", "![X: $i, Y: $i]: ((sP0 @ X @ Y) = (h @ Y @ X))"}));
}

TEST_F(Extracting, NamesAGroundTerm) {
  EXPECT_FALSE(extract(workshop, clause("p @ (f @ a)"), {.formulas = true}, conclusions));
  extract(workshop, clause("p @ (f @ a)"), {.ground_terms = true}, conclusions);
  EXPECT_TRUE(concluded({"p @ sP0", "sP0 = (f @ a)"}));
}

class Problems : public RuleTest {
 protected:
  void read(std::string_view text) {
    problem = read_problem_text(text, bench.bank());
    statements.emplace(workshop, problem);
  }

  // The clauses of all statements that are needed.
  void preprocess(Unfolding unfolding) {
    Preprocessor& preprocessor = preprocessors.emplace_back(
        bench.signature(), inventor, *statements, PreprocessingSetting{unfolding}, nullptr);
    RelevanceIndex index;
    const RelevanceGraph& graph = index.graph(*statements, unfolding, bench.meter());
    for (std::size_t i = 0; i < statements->size(); ++i) {
      if (!graph.entries()[i].is_present) continue;
      const Steps& clauses = preprocessor.result(i, bench.meter()).clauses;
      conclusions.insert(conclusions.end(), clauses.begin(), clauses.end());
    }
  }

  Problem problem;
  std::optional<Statements> statements;
  std::list<Preprocessor> preprocessors;
};

TEST_F(Problems, DenyTheConjunctionOfTheirConjectures) {
  read("thf(one, conjecture, s). thf(two, conjecture, t).");
  preprocess(Unfolding::kNone);
  EXPECT_TRUE(concluded({"~s | ~t"}));
}

// `pattern` for each number below `count`, with the number in place of `#`.
std::string for_each_number(std::size_t count, std::string_view pattern) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) {
    for (const char letter : pattern)
      text += letter == '#' ? std::to_string(i) : std::string{letter};
  }
  return text;
}

TEST_F(Problems, HaveOnlyTheirWideAxiomsSplit) {
  read("fof(narrow, axiom, " + for_each_number(kWidestJunction - 1, "n# & ") + "last).");
  EXPECT_EQ(statements->size(), 1U);
  read("fof(wide, axiom, ![X]: (" + for_each_number(kWidestJunction, "w#(X) & ") +
       "w0(X) & last)).");
  EXPECT_EQ(statements->size(), kWidestJunction + 1);
}

TEST_F(Problems, GetShortClausesForAWideOne) {
  read("fof(wide, axiom, " + for_each_number(kWidestJunction, "w# | ") + "last).");
  preprocess(Unfolding::kNone);
  EXPECT_GT(conclusions.size(), kWidestJunction / kGroupSize);
  for (const Step* conclusion : conclusions)
    EXPECT_LE(conclusion->literals().size(), kGroupSize + 1);
}

TEST_F(Problems, KeepAFormulaWithHundredsOfQuantifiers) {
  constexpr std::size_t kDepth = 600;
  read("fof(nest, axiom, " + for_each_number(kDepth, "?[X#]: ") + "(" +
       for_each_number(kDepth, "link(X#, X0, c#, next(next(next(X#)))) & ") + "last)).");
  preprocess(Unfolding::kNone);
  EXPECT_EQ(conclusions.size(), kDepth + 1);
}

TEST_F(Problems, DenyAPolymorphicConjectureForANewType) {
  read("thf(goal, conjecture, ![A: $tType, X: A]: (any @ A @ X)).");
  preprocess(Unfolding::kNone);
  EXPECT_TRUE(concluded({"~(any @ sT0 @ sK1)"}));
}

TEST_F(Problems, UnfoldAsManyDefinitionsAsAsked) {
  read(R"(thf(logical, definition, holds = (^[X: $o]: ~X)). thf(declared, definition, a = b).
          thf(plain, axiom, ![X: $i]: ((h @ X @ X) = (f @ X))). thf(unused, definition, s = t).
          thf(use, axiom, holds @ (p @ (f @ a))).)");
  const char* plain = "![X: $i]: ((h @ X @ X) = (f @ X))";
  preprocess(Unfolding::kNone);
  EXPECT_TRUE(concluded({"holds = (~)", "a = b", plain, "holds @ (p @ (f @ a))"}));
  preprocess(Unfolding::kLogical);
  EXPECT_TRUE(concluded({"a = b", plain, "~(p @ (f @ a))"}));
  preprocess(Unfolding::kDeclared);
  EXPECT_TRUE(concluded({plain, "~(p @ (f @ b))"}));
  preprocess(Unfolding::kAll);
  EXPECT_TRUE(concluded({"~(p @ (h @ b @ b))"}));
}

TEST_F(Problems, UnfoldAPolymorphicDefinitionAtEachType) {
  read(R"(thf(id, definition, ![A: $tType]: ((id @ A) = (^[X: A]: X))).
          thf(use, axiom, id @ ($i > $o) @ p @ (id @ $i @ a)).)");
  preprocess(Unfolding::kDeclared);
  EXPECT_TRUE(concluded({"p @ a"}));
}

TEST_F(Problems, KeepADefinitionThatClosesACycleAsAnAxiom) {
  read("thf(one, definition, a = (f @ b)). thf(two, definition, b = (g @ a)).");
  preprocess(Unfolding::kAll);
  EXPECT_TRUE(concluded({"b = (g @ (f @ b))"}));
}

TEST_F(Problems, TakeAbbreviatedPremisesOfTheGoalForAxioms) {
  read("thf(premise, definition, s = (p @ a)). thf(goal, conjecture, s => t).");
  preprocess(Unfolding::kDeclared);
  EXPECT_TRUE(concluded({"p @ a", "~t"}));
  EXPECT_EQ((*statements)[1].kind, TypedStatement::Kind::kAxiom);
}

}  // namespace
}  // namespace pride
