// Good steps about tuples and `$distinct`, and their nearest bad neighbours.
#include <gmock/gmock.h>

#include "core/check/checker.hpp"
#include "core/tptp/loader.hpp"

namespace pride {
namespace {

std::string names(int first, int end) {
  std::string text;
  for (int i = first; i < end; ++i) text += (i == first ? "k" : ",k") + std::to_string(i);
  return text;
}

std::string distinct(int first, int end) { return "$distinct(" + names(first, end) + ')'; }

// Whether all the steps pass, after the axiom `a`.
bool pass(const std::string& axiom, const std::string& steps) {
  Meter meter;
  const std::string problem =
      "tff(t,type,f: $i > $int). tff(t,type,g: $i > [$i,$i]). tff(a,axiom," + axiom + ").";
  const Flaw flaw = check_proof(parse_problem_text(problem, meter),
                                "tff(t,type,sK: $i > $int). tff(a,axiom," + axiom +
                                    ",file(here,a))." + steps + "tff(end,plain,$false).")
                        .value();
  EXPECT_THAT(flaw.message, testing::Not(testing::HasSubstr("ill-formed")));
  EXPECT_NE(flaw.step, "") << flaw.message;
  return flaw.step == "end";
}

bool is_law(const std::string& formula) {
  return pass("$true", "tff(s,plain," + formula + ",introduced(theory,[tuple],[])).");
}

std::string by(const std::string& rule, const std::string& formula) {
  return "tff(s,plain," + formula + ",inference(" + rule + ",[status(thm)],[a])).";
}

std::string position(const std::string& formula, const std::string& symbol = "sK") {
  return "tff(p,plain," + formula + ",inference(position,[status(esa),new_symbols(skolem,[" +
         symbol + "])],[a])).";
}

TEST(TupleLaws, PartsAgreeInTheirOwnPlacesOnly) {
  EXPECT_TRUE(is_law("![A,B,C,D]: ([A,B] = [C,D] => (A = C & B = D))"));
  EXPECT_FALSE(is_law("![A,B,C,D]: ([A,B] = [C,D] => (A = C & B = C))"));
  EXPECT_FALSE(is_law("![A,B,C,D]: ([A,B] != [C,D] => A = C)"));
  EXPECT_FALSE(is_law("![A,B]: (g(A) = g(B) => A = B)"));
}

TEST(TupleLaws, AnyElementHasPartsThatAreFreeToChoose) {
  EXPECT_TRUE(is_law("![T: [$i,$i]]: ?[A,B]: [A,B] = T"));
  EXPECT_FALSE(is_law("![T: [$i,$i]]: ?[A,B]: [A,A] = T"));
  EXPECT_FALSE(is_law("![T: [$i,$i], A]: ?[B]: [A,B] = T"));
  EXPECT_FALSE(is_law("?[A,B]: [A,B] = g(A)"));
}

TEST(WideDistinct, OnlyDifferentOperandsDiffer) {
  const std::string all = distinct(0, 70);
  EXPECT_TRUE(pass(all, by("distinct", "k69 != k3")));
  EXPECT_FALSE(pass(all, by("distinct", "k3 != k3")));
  EXPECT_FALSE(pass(all, by("distinct", "k3 != k70")));
  EXPECT_FALSE(pass("~ " + all, by("distinct", "k69 != k3")));
  EXPECT_TRUE(pass(all, by("distinct", distinct(2, 70))));
  EXPECT_FALSE(pass(all, by("distinct", distinct(2, 71))));
  EXPECT_FALSE(pass(all, by("distinct", "$distinct(k5," + names(2, 70) + ')')));
}

TEST(WideDistinct, OnlyANewFunctionNumbersItsOperands) {
  const std::string all = distinct(0, 70);
  EXPECT_TRUE(pass(all, position("sK(k7) = 7")));
  EXPECT_FALSE(pass(all, position("sK(k7) = 8")));
  EXPECT_FALSE(pass(all, position("sK(k70) = 70")));
  EXPECT_FALSE(pass(all, position("f(k7) = 7", "f")));
  EXPECT_FALSE(pass(all,
                    "tff(d,definition,![X0]: sK(X0) = 1,"
                    "introduced(definition,[new_symbols(definition,[sK])],[]))." +
                        position("sK(k7) = 7")));
}

TEST(WideDistinct, ExpandsToFalseOnlyIfAnOperandIsRepeated) {
  EXPECT_TRUE(pass("$distinct(k5," + names(0, 70) + ')', by("expand_distinct", "$false")));
  EXPECT_FALSE(pass(distinct(0, 70), by("expand_distinct", "$false")));
}

}  // namespace
}  // namespace pride
