// Each problem needs one rule of the tableau. Its proof must check, and a near miss must stay open.
#include <gtest/gtest.h>

#include <sstream>

#include "agents/instantiation/instantiation_agent.hpp"
#include "core/check/checker.hpp"
#include "core/output/proof_printer.hpp"
#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"
#include "strategies/portfolio.hpp"

namespace pride {
namespace {

constexpr Work kWork = 2'000'000;

class Attempt {
 public:
  explicit Attempt(const std::string& conjecture)
      : syntax_(parse_problem_text(
            R"(thf(a, type, a: $i). thf(b, type, b: $i). thf(c, type, c: $i).
               thf(f, type, f: $i > $i). thf(g, type, g: $i > $i).
               thf(p, type, p: $i > $o). thf(r, type, r: $i > $i > $o).
               thf(q, type, q: $o). thf(s, type, s: $o).
               thf(h, type, h: ($i > $i) > $i). thf(k, type, k: $o > $i).
               thf(id, type, id: !>[A: $tType]: (A > A)).
               thf(id, axiom, ![A: $tType, X: A]: ((id @ A @ X) = X)).
               thf(goal, conjecture, )" +
                conjecture + ").",
            meter_)),
        problem_(check_problem(syntax_, bank_)) {}

  // Empty if there is none.
  std::string proof(const Strategy& strategy) {
    make_instantiation_agent(blackboard_, 0, strategy, 0)->step(kWork);
    if (!verdict_.is_settled()) return {};
    std::ostringstream text;
    print_proof(text, verdict_.outcome()->refutation, problem_, syntax_, bank_);
    if (const std::optional<Flaw> flaw = check_proof(syntax_, text.str()))
      ADD_FAILURE() << flaw->message << '\n' << text.str();
    return text.str();
  }

  // As the unification agent would after finding this value.
  void post_unifier(const std::string& function) {
    Term value = bank_.symbol(signature_.find_symbol(function).value());
    Recorder recorder(bank_, 1);
    const Premise premise = recorder.instance(blackboard_.statements[0].step, {&value, 1});
    StoredSteps stored;
    blackboard_.store.publish_lemma(
        {recorder.derive(Rule::kUnification, premise.step->literals(), {premise}), 1, 2}, stored);
  }

  std::uint64_t suggestions_taken() {
    const auto agent = make_instantiation_agent(blackboard_, 0, Strategy(), 0);
    agent->step(kWork);
    return agent->statistics().lemmas_in;
  }

 private:
  Signature signature_;
  Meter meter_;
  TermBank bank_{signature_, meter_};
  SyntaxTree syntax_;
  Problem problem_;
  Verdict verdict_;
  Blackboard blackboard_{signature_, problem_, verdict_};
};

struct Case {
  const char* name;
  const char* rule;  // that the proof must use
  const char* theorem;
  const char* near_miss;
};

class TableauRule : public testing::TestWithParam<Case> {};

TEST_P(TableauRule, ProvesItsTheoremAndNotTheNearMiss) {
  for (const bool eager : {false, true}) {
    Strategy strategy;
    strategy.preprocessing.clausify = eager;
    EXPECT_NE(Attempt(GetParam().theorem).proof(strategy).find(GetParam().rule), std::string::npos);
    EXPECT_EQ(Attempt(GetParam().near_miss).proof(strategy), "");
  }
}

// clang-format off
INSTANTIATE_TEST_SUITE_P(All, TableauRule, testing::Values(
  Case{"Connectives", "propositional_refutation", "((q => s) => q) => q", "((q => s) => q) => s"},
  Case{"Mating", "mating",
       "((a = b) & (p @ (f @ a))) => (p @ (f @ b))", "((a = b) & (p @ (f @ a))) => (p @ (g @ b))"},
  Case{"Confrontation", "confrontation",
       "((a = b) & (b = c)) => ((f @ a) = (f @ c))", "((f @ a) = (f @ c)) => (a = c)"},
  Case{"DistinctObjects", "mating", R"((a = "x") => (a != "y"))", R"((a = "x") => (b != "y"))"},
  Case{"MatchingUpToEquality", "instantiate",
       "((a = (f @ b)) & (![X: $i]: (p @ (g @ (f @ X))))) => (p @ (g @ a))",
       "((a = (g @ b)) & (![X: $i]: (p @ (g @ (f @ X))))) => (p @ (g @ a))"},
  Case{"EnumeratedIndividuals", "instantiate",
       "(![X: $i]: (X = a)) => (b = c)", "(![X: $i]: ((X = a) | (X = b))) => (b = c)"},
  Case{"BooleanArguments", "confrontation",
       "(k @ (q & s)) = (k @ (s & q))", "(k @ (q & s)) = (k @ (s | q))"},
  Case{"FunctionalArguments", "functional_extensionality",
       "(![X: $i]: ((f @ X) = (g @ X))) => ((h @ f) = (h @ g))",
       "((f @ a) = (g @ a)) => ((h @ f) = (h @ g))"},
  Case{"Conditionals", "tautology",
       "((p @ a) & (p @ b)) => (p @ $ite(q, a, b))", "(p @ a) => (p @ $ite(q, a, b))"},
  Case{"Choice", "choice",
       "(p @ a) => (p @ (@+[X: $i]: (p @ X)))", "(p @ a) => (a = (@+[X: $i]: (p @ X)))"},
  Case{"AbstractedPredicates", "instantiate",
       "(![P: $i > $o]: (((P @ a) & (![X: $i]: ((P @ X) => (P @ (f @ X))))) => (P @ b)))"
       " => (((r @ a @ a) & (![X: $i]: ((r @ X @ X) => (r @ (f @ X) @ (f @ X))))) => (r @ b @ b))",
       "(![P: $i > $o]: (((P @ a) & (![X: $i]: ((P @ X) => (P @ (f @ X))))) => (P @ b)))"
       " => ((r @ a @ a) => (r @ b @ b))"},
  Case{"GuessedFunctions", "instantiate",
       "?[F: $i > $i > $i]: ![X: $i, Y: $i]: ((F @ X @ Y) = Y)",
       "?[F: $i > $i]: ![X: $i, Y: $i]: ((F @ X) = Y)"},
  Case{"Polymorphism", "monomorphise", "(id @ $i @ a) = a", "(id @ $i @ a) = b"}),
  [](const auto& info) { return info.param.name; });
// clang-format on

TEST(Instantiation, ComprehensionChoosesResultsAndClosesRelations) {
  Strategy strategy;
  strategy.preprocessing.clausify = false;
  for (const char* theorem :
       {"(![X: $i]: ?[Y: $i]: (r @ X @ Y)) => (?[F: $i > $i]: ![X: $i]: (r @ X @ (F @ X)))",
        "?[S: $i > $o]: ((S @ a) & (![X: $i]: ((S @ X) => (S @ (f @ X)))) & (![T: $i > $o]: "
        "(((T @ a) & (![X: $i]: ((T @ X) => (T @ (f @ X))))) => (![X: $i]: ((S @ X) => (T @ "
        "X))))))"}) {
    strategy.comprehension = true;
    EXPECT_NE(Attempt(theorem).proof(strategy), "") << theorem;
    strategy.comprehension = false;
    EXPECT_EQ(Attempt(theorem).proof(strategy), "") << theorem;
  }
}

TEST(Instantiation, TakesTheFunctionsOfPostedUnifiers) {
  Attempt attempt("q");
  attempt.post_unifier("f");
  EXPECT_EQ(attempt.suggestions_taken(), 1);
}

}  // namespace
}  // namespace pride
