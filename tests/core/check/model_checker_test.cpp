#include "core/check/model_checker.hpp"

#include <gmock/gmock.h>

#include "core/tptp/loader.hpp"

namespace pride {
namespace {

using testing::HasSubstr;

std::string verdict(const std::string& problem, const std::string& model) {
  Meter meter;
  const auto flaw =
      check_model(parse_problem_text(problem, meter), parse_problem_text(model, meter));
  return flaw ? flaw->message : "verified";
}

const std::string kProblem = R"(
  fof(moves, axiom, ![X]: f(X) != X).
  fof(claim, conjecture, ![X]: (p(X) => p(f(X)))).)";
const std::string kDomain = R"(fof(d, interpretation-domains, ![X]: (X = "a" | X = "b")).)";
const std::string kSwap = R"(f("a") = "b" & f("b") = "a")";

std::string with_mappings(const std::string& mappings) {
  return verdict(kProblem, kDomain + "fof(m, interpretation-mappings, " + mappings + ").");
}

TEST(ModelChecker, AcceptsEntriesAndDefaults) {
  EXPECT_EQ(with_mappings(kSwap + R"( & p("a") & ~ p("b"))"), "verified");
  EXPECT_EQ(with_mappings(kSwap + R"( & p("a") & ![X]: (~ p(X) | X = "a"))"), "verified");
}

TEST(ModelChecker, NamesWhatIsFalse) {
  EXPECT_THAT(with_mappings(R"(f("a") = "b" & f("b") = "b" & p("a") & ~ p("b"))"),
              HasSubstr("`moves` is false"));
  EXPECT_THAT(with_mappings(kSwap + " & ![X]: p(X)"), HasSubstr("the conjecture is true"));
}

TEST(ModelChecker, WantsRoomForObjectsThatNoFormulaMentions) {
  const std::string problem =
      R"(tff(t, type, t: $tType). tff(a, type, "a": t). tff(b, type, "b": t).
    tff(c, axiom, ![X: t, Y: t]: X = Y).)";
  EXPECT_THAT(
      verdict(problem, "tff(e, type, e: t). tff(d, interpretation-domains, ![X: t]: X = e)."),
      HasSubstr("no element is left"));
}

TEST(ModelChecker, WantsOneValueEverywhere) {
  EXPECT_THAT(with_mappings(kSwap), HasSubstr("does not interpret `p`"));
  EXPECT_THAT(with_mappings(kSwap + R"( & p("a"))"), HasSubstr("`p` has no value"));
  EXPECT_THAT(with_mappings(kSwap + R"( & p("a") & ~ p("b") & p("b"))"), HasSubstr("two values"));
  EXPECT_THAT(with_mappings(kSwap + R"( & p("a") & ![X]: ~ p(X))"), HasSubstr("must spare"));
  EXPECT_THAT(with_mappings(R"(f("a") = "c")"), HasSubstr("is an element"));
  EXPECT_THAT(with_mappings(R"("a" != "a")"), HasSubstr("only different elements"));
}

TEST(ModelChecker, LocatesABadStatement) {
  EXPECT_THAT(verdict(kProblem, kDomain + "\nfof(sly, axiom, $false)."),
              HasSubstr(":2:5: `sly`: the roles"));
  EXPECT_THAT(with_mappings("p"), HasSubstr("ill-formed"));
}

TEST(ModelChecker, RefusesDomainsThatBendTheLogic) {
  const auto domain = [](const std::string& problem, const std::string& type) {
    return verdict(problem, "tff(t, type, e: " + type + "). tff(d, interpretation, ![X: " + type +
                                "]: (X = e)).");
  };
  EXPECT_THAT(domain("tff(a, axiom, ![X: $int, Y: $int]: X = Y).", "$int"), HasSubstr("cannot"));
  EXPECT_THAT(domain("tff(a, axiom, ![X: $o]: X).", "$o"), HasSubstr("cannot"));
  EXPECT_THAT(domain("tff(a, axiom, ![A: $tType, X: A, Y: A]: X = Y).", "$i"),
              HasSubstr("is false"));
  EXPECT_THAT(domain("tff(t, type, s: $tType). tff(a, axiom, ?[X: s]: $true).", "$i"),
              HasSubstr("no domain for `s`"));
  EXPECT_THAT(domain("fof(a, axiom, e = e).", "$i"), HasSubstr("a new constant"));
  EXPECT_THAT(
      verdict(R"(fof(a, axiom, "a" = "c").)", kDomain + R"(fof(m, interpretation, "c" = "a").)"),
      HasSubstr("a symbol of the problem"));
}

TEST(ModelChecker, RefusesCircularDefinitions) {
  EXPECT_THAT(verdict("thf(t, type, p: $o). thf(liar, axiom, p <=> ~ p).",
                      "thf(m, interpretation, p <=> ~ p)."),
              HasSubstr("depends on itself"));
}

// Whether a formula with no symbols is true of four individuals.
bool holds(const std::string& formula) {
  const std::string result =
      verdict("thf(a, axiom, " + formula + ").",
              R"(fof(d, interpretation, ![X]: (X = "a" | X = "b" | X = "c" | X = "d")).)");
  EXPECT_THAT(result, testing::AnyOf("verified", HasSubstr("is false")));
  return result == "verified";
}

TEST(Evaluator, SearchesFunctionSpacesThatItCouldNotList) {
  EXPECT_TRUE(
      holds("?[F: $i > $i > $i]: ![X: $i, Y: $i, Z: $i]: "
            "((((F @ X @ Y) = (F @ X @ Z)) | ((F @ Y @ X) = (F @ Z @ X))) => (Y = Z))"));
  EXPECT_FALSE(
      holds("?[F: $i > $i > $i > $i, X: $i]: "
            "(((F @ X @ X @ X) = X) & ![Y: $i]: ((F @ Y @ X @ Y) != Y))"));
  EXPECT_FALSE(holds("?[F: $i > $i > $o]: ![S: $i > $o]: ?[X: $i]: ((F @ X) = S)"));
  EXPECT_TRUE(holds("![R: $i > $o]: ?[F: ($i > $o) > $o]: ![S: $i > $o]: ((F @ S) <=> (S = R))"));
}

TEST(Evaluator, SkipsCasesThatMakeNoDifference) {
  std::string variables = "Y: $i";
  std::string body;
  for (int i = 0; i < 40; ++i) {
    variables += ", X" + std::to_string(i) + ": $i";
    body += "(X" + std::to_string(i) + " = Y) | ";
  }
  EXPECT_TRUE(holds("![Z: $i, " + variables + "]: (" + body + "(Z = Y) | (Y != Z))"));
}

TEST(Evaluator, ChoosesAMemberOfEachInhabitedSet) {
  EXPECT_TRUE(holds("![S: $i > $o, X: $i]: ((S @ X) => (S @ (@+[Y: $i]: (S @ Y))))"));
  EXPECT_TRUE(holds("![X: $i]: ((@-[Y: $i]: (Y = X)) = X)"));
  EXPECT_TRUE(holds("![X: $i]: (((@+[F: $i > $i]: ![Y: $i]: ((F @ Y) != Y)) @ X) != X)"));
}

}  // namespace
}  // namespace pride
