#include <gmock/gmock.h>

#include "core/term/variables.hpp"
#include "core/unify/matcher.hpp"
#include "core/unify/unifier.hpp"
#include "tests/support/random_terms.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

constexpr VariableBank kLeft = VariableBank::kLeft;
constexpr VariableBank kRight = VariableBank::kRight;
constexpr int kTrials = 1000;

class UnifyTest : public testing::Test {
 protected:
  Term term(std::string_view text) {
    return bench.term(text, "A: $tType, X: $i, Y: $i, F: $i > $i, G: $i > $i > $i, V: A");
  }

  // The value of `shown` under each solution. The two sides share their variables.
  std::vector<Term> solutions(const char* left, const char* right, const char* shown) {
    std::vector<Term> values;
    Term variable = term(shown);
    unifier.unify({term(left), kLeft}, {term(right), kLeft}, [&] {
      values.push_back(unifier.substitution().apply(variable, kLeft));
      return true;
    });
    return values;
  }

  // What the first solution leaves unequal.
  std::vector<Literal> constraints(const char* left, const char* right) {
    std::vector<Literal> literals;
    const std::array<Banked<Term>, 2> sides{{{term(left), kLeft}, {term(right), kLeft}}};
    unifier.unify(sides[0], sides[1], [&] {
      unifier.add_constraints(sides[0], sides[1], literals);
      return false;
    });
    return literals;
  }

  bool matches(Term pattern, Term target) {
    matcher.start({{}, {}, pattern->variable_limit, type_variable_limit(pattern)});
    return matcher.match(pattern, target);
  }

  Workbench bench{R"(thf(a, type, a: $i). thf(b, type, b: $i). thf(f, type, f: $i > $i).
    thf(g, type, g: $i > $i > $i). thf(k, type, k: ($i > $i) > $i).
    thf(list, type, list: $tType > $tType). thf(nil, type, nil: !>[A: $tType]: (list @ A)).
    thf(size, type, size: !>[A: $tType]: (A > $i)).)"};
  RandomTerms random{bench.bank()};
  Unifier unifier{bench.bank(), {.depth = 6, .unifiers = 20, .attempts = 200}};
  Matcher matcher{bench.bank()};
};

TEST_F(UnifyTest, SolvesFirstOrderTerms) {
  EXPECT_THAT(solutions("g @ X @ a", "g @ (f @ Y) @ Y", "X"), ElementsAre(term("f @ a")));
  EXPECT_THAT(solutions("g @ X @ X", "g @ a @ b", "X"), IsEmpty());
  EXPECT_THAT(solutions("g @ X @ Y", "g @ (f @ Y) @ X", "X"), IsEmpty());
}

TEST_F(UnifyTest, UnifiesTypesFirst) {
  EXPECT_THAT(solutions("size @ A @ V", "size @ ($i > $i) @ f", "V"), ElementsAre(term("f")));
  EXPECT_THAT(solutions("V", "nil @ A", "V"), IsEmpty());
  EXPECT_THAT(solutions("X", "f", "X"), IsEmpty());
}

TEST_F(UnifyTest, SolvesPatternsWithoutAChoice) {
  unifier.limits().depth = 0;
  EXPECT_THAT(solutions("^[U: $i, W: $i]: (G @ W @ U)", "^[U: $i, W: $i]: (f @ U)", "G"),
              ElementsAre(term("^[W: $i]: f")));
  EXPECT_THAT(solutions("^[U: $i]: X", "^[U: $i]: (g @ U @ U)", "X"), IsEmpty());
}

TEST_F(UnifyTest, EnumeratesImitationsAndProjections) {
  EXPECT_THAT(solutions("F @ a", "g @ a @ a", "F"),
              UnorderedElementsAre(term("^[U: $i]: (g @ U @ U)"), term("g @ a"),
                                   term("^[U: $i]: (g @ U @ a)"), term("^[U: $i]: (g @ a @ a)")));
  unifier.limits().unifiers = 2;
  EXPECT_EQ(solutions("F @ (f @ a)", "f @ (F @ a)", "F").size(), 2);
}

TEST_F(UnifyTest, KeepsAsConstraintsWhatItIsToldNotToSolve) {
  unifier.limits() = {.depth = 0, .solve_flex_flex = false, .abstraction = true, .postpone = true};
  EXPECT_TRUE(
      bench.same_clause(constraints("g @ X @ (k @ f)", "g @ a @ (k @ (g @ X))"), "f != (g @ a)"));
  EXPECT_TRUE(
      bench.same_clause(constraints("f @ (F @ a)", "f @ b"), "![F: $i > $i]: ((F @ a) != b)"));
  EXPECT_TRUE(bench.same_clause(constraints("F @ a", "G @ a @ b"),
                                "![F: $i > $i, G: $i > $i > $i]: ((F @ a) != (G @ a @ b))"));
}

TEST_F(UnifyTest, EverySolutionLeavesOnlyFlexFlexPairs) {
  int solved = 0;
  for (Term left : random.terms(kTrials, Fragment::kHigherOrder)) {
    Term right = random.term(Fragment::kHigherOrder);
    unifier.unify({left, kLeft}, {right, kRight}, [&] {
      // Constant functions solve all flex-flex pairs at once.
      const auto collapsed = [&](Term side, VariableBank side_bank) {
        Term instance = unifier.substitution().apply(side, side_bank);
        std::vector<Term> values(instance->variable_limit);
        const FreeVariables variables(bench.bank(), instance);
        for (Term variable : variables.terms())
          values[variable->index()] = bench.bank().lambda(variable->type->domains(), term("a"));
        return substitute(bench.bank(), instance, values);
      };
      EXPECT_EQ(collapsed(left, kLeft), collapsed(right, kRight))
          << bench.show(left) << " and " << bench.show(right);
      return ++solved % 3 != 0;
    });
  }
  EXPECT_GT(solved, kTrials / 4);
}

TEST_F(UnifyTest, TheUnifierOfPatternsIsMostGeneral) {
  unifier.limits().depth = 0;
  const std::vector<Term> patterns = random.terms(150, Fragment::kPatterns);
  for (Term left : patterns) {
    Term common = substitute(bench.bank(), left, random.values(Fragment::kPatterns));
    for (Term right : patterns) {
      if (!matches(right, common)) continue;
      Term general = nullptr;
      unifier.unify({left, kLeft}, {right, kRight}, [&] {
        general = unifier.substitution().apply(left, kLeft);
        EXPECT_EQ(general, unifier.substitution().apply(right, kRight));
        return false;
      });
      ASSERT_TRUE(general != nullptr && matches(general, common))
          << bench.show(left) << " and " << bench.show(right);
    }
  }
}

TEST_F(UnifyTest, APatternMatchesEachOfItsInstances) {
  for (Term pattern : random.terms(kTrials, Fragment::kPatterns, 4)) {
    Term instance = substitute(bench.bank(), pattern, random.values(Fragment::kHigherOrder));
    ASSERT_TRUE(matches(pattern, instance)) << bench.show(pattern) << " " << bench.show(instance);
    ASSERT_EQ(matcher.instantiate(pattern), instance);
  }
}

TEST_F(UnifyTest, EveryMatchGivesTheTarget) {
  int matched = 0;
  const std::vector<Term> terms = random.terms(150, Fragment::kHigherOrder);
  for (Term pattern : terms) {
    for (Term target : terms) {
      if (!matches(pattern, target)) continue;
      ASSERT_EQ(matcher.instantiate(pattern), target) << bench.show(pattern);
      ++matched;
    }
  }
  EXPECT_GT(matched, kTrials);
}

TEST_F(UnifyTest, MatchingBindsOnlyThePattern) {
  EXPECT_TRUE(matches(term("size @ A @ V"), term("size @ (list @ A) @ (nil @ A)")));
  EXPECT_FALSE(matches(term("size @ $i @ X"), term("size @ A @ V")));
  EXPECT_FALSE(matches(term("g @ X @ X"), term("g @ X @ Y")));
  EXPECT_FALSE(matches(term("k @ (^[U: $i]: X)"), term("k @ f")));
}

}  // namespace
}  // namespace pride
