#include "agents/model/model_agent.hpp"

#include <gtest/gtest.h>

#include <sstream>

#include "agents/model/finder.hpp"
#include "core/check/model_checker.hpp"
#include "core/output/model_printer.hpp"
#include "core/tptp/loader.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

using State = model::Finder::State;
using Sizes = std::map<std::string, std::uint32_t>;

struct Session {
  explicit Session(const std::string& text) : text(text), problem(read_problem_text(text, bank)) {}

  State find(Work work = 20'000'000) {
    State state = State::kSearching;
    while (state == State::kSearching && meter.work() < work) state = finder.advance();
    return state;
  }

  // Of a model that is verified in its printed form.
  Sizes sizes() {
    if (find() != State::kFound) return {{"no model", 0}};
    const Model model = finder.model();
    std::ostringstream printed;
    print_model(printed, ElementTerms(model, problem, bank));
    const auto flaw =
        check_model(parse_problem_text(text, meter), parse_problem_text(printed.str(), meter));
    if (flaw) return {{flaw->message + printed.str(), 0}};
    Sizes sizes;
    for (Type sort : model.domains.sorts())
      sizes[signature.constructor(sort->index).name] = model.domains.size(sort);
    return sizes;
  }

  std::string text;
  Signature signature;
  Meter meter;
  TermBank bank{signature, meter};
  Problem problem;
  Verdict verdict;
  Blackboard blackboard{signature, problem, verdict};
  model::Finder finder{blackboard, bank};
};

Sizes individuals(std::uint32_t size) { return {{"$i", size}}; }

bool finds_model(const std::string& text) { return Session(text).find(3'000'000) == State::kFound; }

const std::string kNoncommutativeGroup = R"(
  cnf(associative, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))).
  cnf(unit, axiom, m(e,X) = X).
  cnf(inverse, axiom, m(i(X),X) = e).
  fof(commutative, conjecture, ![X,Y]: m(X,Y) = m(Y,X)).)";

const std::string kInfinity = R"(
  fof(injective, axiom, ![X,Y]: (s(X) = s(Y) => X = Y)).
  fof(not_onto, axiom, ![X]: s(X) != zero).)";

TEST(Finder, FindsTheLeastSize) {
  EXPECT_EQ(Session(kNoncommutativeGroup).sizes(), individuals(6));
}

TEST(Finder, GrowsOnlyTheSortsThatNeedIt) {
  Session session(R"(
    tff(t, type, few: $tType). tff(t, type, many: $tType). tff(t, type, idle: $tType).
    tff(t, type, f: many > few). tff(t, type, p: idle > $o).
    tff(a, axiom, ?[A: many, B: many, C: many, D: many]: $distinct(A,B,C,D)).
    tff(a, axiom, ?[A: many, B: many]: f(A) != f(B)).
    tff(a, axiom, ![X: idle]: p(X)).)");
  EXPECT_EQ(session.sizes(), (Sizes{{"few", 2}, {"many", 4}, {"idle", 1}}));
  EXPECT_LE(session.finder.attempts(), 8);
}

TEST(Finder, KeepsDistinctObjectsApart) {
  EXPECT_EQ(Session(R"(fof(a, axiom, p("x") & p("y") & p("i_3") & ~ p(c)).)").sizes(),
            individuals(4));
  EXPECT_FALSE(finds_model(R"(fof(a, axiom, ![X]: (X = a | X = b) & p("x", "y", "z")).)"));
}

TEST(Finder, CountsObjectsThatNoFormulaMentions) {
  EXPECT_FALSE(finds_model(R"(tff(t, type, t: $tType). tff(a, type, "a": t). tff(b, type, "b": t).
    tff(c, conjecture, ?[X: t, Y: t]: X != Y).)"));
  EXPECT_FALSE(finds_model(R"(tff(c, conjecture, $let(a: $i, a := "a", ?[X]: X != "b")).)"));
}

TEST(Finder, DeniesTheConjunctionOfConjectures) {
  EXPECT_EQ(Session("fof(a, axiom, p). fof(c, conjecture, p). fof(d, conjecture, q).").sizes(),
            Sizes{});
}

TEST(Finder, GivesFunctionTypesTheirFullSpaces) {
  EXPECT_FALSE(
      finds_model("thf(c, conjecture, ~ ?[F: $i > $i > $o]: ![S: $i > $o]: ?[X: $i]: "
                  "((F @ X) = S))."));
  EXPECT_FALSE(
      finds_model("thf(t, type, p: ($o > $o) > $o). thf(a, axiom, p @ (^[X: $o]: X))."
                  "thf(c, conjecture, p @ (^[X: $o]: ~ ~ X))."));
  EXPECT_EQ(
      Session("thf(c, conjecture, ![F: $i > $i, X: $i]: ((F @ (F @ (F @ X))) = (F @ X))).").sizes(),
      individuals(3));
}

TEST(Finder, InterpretsChoiceAndConditionals) {
  const std::string symbols =
      "thf(t, type, p: $i > $o). thf(t, type, a: $i). thf(a, axiom, p @ a).";
  EXPECT_FALSE(finds_model(symbols + "thf(c, conjecture, p @ (@+[X: $i]: (p @ X)))."));
  EXPECT_EQ(Session(symbols + "thf(c, conjecture, ![Y: $i]: (Y = (@+[X: $i]: (p @ X)))).").sizes(),
            individuals(2));
  EXPECT_FALSE(finds_model(
      symbols + "thf(c, conjecture, p @ ((@+[F: $i > $i]: ![X: $i]: (p @ (F @ X))) @ a))."));
  EXPECT_EQ(Session(symbols + "thf(c, conjecture, ![X: $i]: ((($ite @ (p @ X) @ (^[Y: $i]: Y) @ "
                              "(^[Y: $i]: a)) @ X) = X)).")
                .sizes(),
            individuals(2));
}

TEST(Finder, LetsAnyConstantBeTheOneThatIsChosen) {
  EXPECT_EQ(Session("thf(t, type, a: $i). thf(c, conjecture, a = (@+[X: $i]: $true)).").sizes(),
            individuals(2));
}

const std::string kFive = R"(
  thf(t, type, a: $i). thf(t, type, b: $i). thf(t, type, c: $i). thf(t, type, d: $i).
  thf(t, type, e: $i). thf(five, axiom, $distinct @ a @ b @ c @ d @ e).)";

TEST(Finder, UnfoldsDefinitionsOfAnyType) {
  EXPECT_EQ(Session(kFive + R"(
    thf(t, type, twice: ((($i > $o) > $o) > ($i > $o) > $o) > (($i > $o) > $o) > ($i > $o) > $o).
    thf(d, definition, twice = (^[F: (($i > $o) > $o) > ($i > $o) > $o, X: ($i > $o) > $o]:
      (F @ (F @ X)))).
    thf(c, conjecture, ![S: $i > $o]:
      (twice @ (^[X: ($i > $o) > $o]: X) @ (^[T: $i > $o]: (T @ a)) @ S)).)")
                .sizes(),
            individuals(5));
}

TEST(Finder, KeepsTablesOfHighTypesSparse) {
  EXPECT_EQ(Session(kFive + R"(
    thf(t, type, nice: ($i > $i > $o) > $o). thf(t, type, r: $i > $i > $o).
    thf(a, axiom, (nice @ r) & (nice @ (^[X: $i, Y: $i]: (X = Y)))).
    thf(c, conjecture, nice @ (^[X: $i, Y: $i]: (r @ Y @ X))).)")
                .sizes(),
            individuals(5));
}

// There are 3,125 functions, and no model unless each of them is ruled out.
TEST(Finder, ExpandsLargeQuantifiersFromCounterexamples) {
  const std::string closed = kFive + R"(
    thf(t, type, r: $i > $i > $o).
    thf(a, axiom, ![F: $i > $i]: ?[X: $i]: (r @ X @ (F @ X))).)";
  EXPECT_EQ(Session(closed + "thf(c, conjecture, ![X: $i]: (r @ X @ X)).").sizes(), individuals(5));
  EXPECT_FALSE(finds_model(closed + "thf(c, conjecture, ?[X: $i]: ![Y: $i]: (r @ X @ Y))."));
}

// In full, the clause has five to the twelfth instances.
TEST(Finder, SplitsClausesWithManyVariables) {
  std::string clause = "p(X0,X12)";
  for (int i = 0; i < 12; ++i)
    clause += " | ~ r(X" + std::to_string(i) + ",X" + std::to_string(i + 1) + ')';
  EXPECT_EQ(Session(kFive + "cnf(path, axiom, " + clause + "). cnf(on, axiom, r(X,f(X)))." +
                    "cnf(c, negated_conjecture, ~ p(X,X)).")
                .sizes(),
            individuals(5));
}

TEST(Finder, LeavesNumbersAlone) {
  for (const char* text :
       {"tff(a, axiom, ![X: $int, Y: $int]: X = Y).", "tff(a, axiom, $less(2, 1))."})
    EXPECT_EQ(Session(text).find(), State::kGaveUp) << text;
}

TEST(Finder, GivesUpWhenTheNextSizeIsHopeless) {
  Session session(kFive + R"(
    thf(t, type, p: ((($i > $o) > $o) > $o) > $o).
    thf(a, axiom, p @ (^[F: ($i > $o) > $o]: (F @ (^[X: $i]: $true)))).)");
  EXPECT_EQ(session.find(), State::kGaveUp);
  EXPECT_LT(session.finder.bytes(), 100'000);
}

TEST(ModelAgent, WorksInShortSlicesAndRepeatsItself) {
  constexpr Work kSlice = 150'000;
  std::vector<Work> totals;
  for (int run = 0; run < 2; ++run) {
    Session session(kNoncommutativeGroup);
    const std::unique_ptr<Agent> agent = make_model_agent(session.blackboard, 3);
    for (Work before = 0; agent->step(kSlice) == Agent::State::kWorking;) {
      const Work after = agent->statistics().work;
      EXPECT_LT(after - std::exchange(before, after), 8 * kSlice);
    }
    EXPECT_GT(agent->bytes(), 100'000);
    EXPECT_EQ(session.verdict.outcome().value().winner, 3);
    EXPECT_NE(session.verdict.outcome().value().model, nullptr);
    totals.push_back(agent->statistics().work);
  }
  EXPECT_EQ(totals[0], totals[1]);
}

// Agent 1 has saturated the problem, and agent 0 seeks a model.
Outcome after_saturation(const std::string& text) {
  Session session(text);
  session.verdict.prefer_models();
  session.verdict.add_model_seeker();
  std::unique_ptr<Agent> agent = make_model_agent(session.blackboard, 0);
  EXPECT_FALSE(session.verdict.settle({Outcome::Kind::kSatisfiable, 1}));
  while (agent->step(1'000'000) == Agent::State::kWorking) {
  }
  agent.reset();
  return session.verdict.outcome().value();
}

TEST(ModelAgent, SuppliesTheModelThatAnAnswerLacks) {
  EXPECT_NE(after_saturation(kNoncommutativeGroup).model, nullptr);
}

TEST(ModelAgent, LetsTheAnswerGoIfItFindsNoModelSoon) {
  const Outcome outcome = after_saturation(kInfinity);
  EXPECT_EQ(outcome.kind, Outcome::Kind::kSatisfiable);
  EXPECT_EQ(outcome.winner, 1);
}

TEST(Verdict, WaitsForNoModelThatNobodyWantsOrSeeks) {
  Verdict unwanted;
  unwanted.add_model_seeker();
  EXPECT_TRUE(unwanted.settle({Outcome::Kind::kSatisfiable, 1}));
  Verdict unsought;
  unsought.prefer_models();
  EXPECT_TRUE(unsought.settle({Outcome::Kind::kSatisfiable, 1}));
}

TEST(Verdict, KeepsAnAnswerWhoseModelComesTooLate) {
  Verdict verdict;
  verdict.prefer_models();
  verdict.add_model_seeker();
  verdict.settle({Outcome::Kind::kSatisfiable, 1});
  verdict.settle({Outcome::Kind::kOutOfTime});
  EXPECT_EQ(verdict.outcome().value().kind, Outcome::Kind::kSatisfiable);
}

}  // namespace
}  // namespace pride
