// Each test has a good proof, and changes that would let it prove what is not so.
#include "core/check/checker.hpp"

#include <gmock/gmock.h>

#include "core/tptp/loader.hpp"

namespace pride {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

struct Case {
  std::string problem;
  std::string proof;

  // The first line of the flaw from the step's name on, or `Verified`.
  std::string verdict() const {
    Meter meter;
    const std::optional<Flaw> flaw = check_proof(parse_problem_text(problem, meter), proof);
    if (!flaw) return "Verified";
    const std::string line = flaw->message.substr(0, flaw->message.find('\n'));
    return flaw->step.empty() ? line : flaw->step + line.substr(line.find("`: ") + 1);
  }

  // Replaces the text wherever it stands, in the problem too.
  Case with(const std::string& old, const std::string& text) const {
    Case changed = *this;
    for (std::string* part : {&changed.problem, &changed.proof}) {
      for (std::size_t at = 0; (at = part->find(old, at)) != std::string::npos; at += text.size())
        part->replace(at, old.size(), text);
    }
    EXPECT_NE(changed.problem + changed.proof, problem + proof) << old;
    return changed;
  }
};

// Whether one step is good, whose parents are the problem's axioms a0, a1, … over these symbols.
bool follows(const std::vector<std::string>& parents, const std::string& conclusion,
             const std::string& source) {
  Case step{R"(thf(t,type,a: $i). thf(t,type,b: $i). thf(t,type,f: $i > $i). thf(t,type,g: $i > $i).
               thf(t,type,p: $i > $o). thf(t,type,q: $i > $o). thf(t,type,m: ($i > $i) > $o).
               thf(t,type,c: !>[A: $tType]: $o). thf(t,type,r: $i > $i > $o).)",
            ""};
  for (std::size_t i = 0; i < parents.size(); ++i) {
    const std::string name = 'a' + std::to_string(i);
    step.problem += "thf(" + name + ",axiom," + parents[i] + ").";
    step.proof += "thf(" + name + ",axiom," + parents[i] + ",file(here," + name + ")).";
  }
  step.proof += "thf(step,plain," + conclusion + ',' + source + "). thf(end,plain,$false).";
  const std::string verdict = step.verdict();
  EXPECT_THAT(verdict, testing::Not(HasSubstr("ill-formed")));
  EXPECT_THAT(verdict, testing::AnyOf(StartsWith("step"), StartsWith("end")));
  return verdict.starts_with("end");
}

std::string by(const std::string& rule, const std::string& parents, const std::string& more = "") {
  return "inference(" + rule + ",[status(thm)" + more + "],[" + parents + "])";
}

const Case kSocrates{"fof(all,axiom,![X]: p(X)). fof(goal,conjecture,p(a)).", R"(
  fof(s1,axiom,![Y]: p(Y),file(here,all)).
  fof(s2,conjecture,p(a),file(here,goal)).
  fof(s3,negated_conjecture,~p(a),inference(negate_conjecture,[status(cth)],[s2])).
  fof(s4,plain,$false,inference(resolution,[status(thm)],[s1:[bind(Y,$fot(a))],s3])).)"};

TEST(Checker, LeavesAreTheProblemsFormulas) {
  EXPECT_EQ(kSocrates.verdict(), "Verified");
  EXPECT_EQ(kSocrates.with("here,all", "here,some").verdict(),
            "s1: the problem has no formula `some`");
  EXPECT_THAT(kSocrates.with("![X]: p(X)", "?[X]: p(X)").verdict(),
              StartsWith("s1: the problem's"));
  EXPECT_THAT(kSocrates.with("s2,conjecture", "s2,axiom").verdict(),
              StartsWith("s2: the problem's"));
  EXPECT_EQ(kSocrates.with(",file(here,all)", "").verdict(), "s1: it has no source");
}

TEST(Checker, TheDerivationIsAcyclicAndEndsInFalse) {
  EXPECT_EQ(kSocrates.with(",s3]", ",s4]").verdict(), "s4: its parent `s4` is no earlier step");
  EXPECT_EQ(kSocrates.with("s2", "s1").verdict(), "s1: an earlier step has the same name");
  EXPECT_EQ(kSocrates.with("$false", "p(b)").verdict(), "s4: the last step must derive `$false`");
  EXPECT_EQ((Case{kSocrates.problem, "% SZS status Timeout"}.verdict()), "there is no proof");
  EXPECT_THAT(kSocrates.with("s4,plain", "s4 plain").verdict(), HasSubstr("expected `,`"));
  EXPECT_EQ(kSocrates.with("$fot(a)", "$fot(Z)").verdict(), "s4: it is ill-formed");
}

TEST(Checker, TheConjectureIsUsedOnlyNegated) {
  EXPECT_THAT(kSocrates.with("s1:[bind(Y,$fot(a))]", "s2").verdict(),
              StartsWith("s4: it assumes a conjecture"));
  EXPECT_EQ(kSocrates.with("[s2]", "[s1]").verdict(), "s3: only a conjecture may be negated");
  EXPECT_EQ(kSocrates.with("cth", "thm").verdict(), "s3: its status must be `cth`");
  const Case two{kSocrates.problem + "fof(other,conjecture,q).", kSocrates.proof};
  EXPECT_EQ(two.verdict(), "s3: it must negate the conjunction of all conjectures");
  const Case absurd{"fof(goal,conjecture,$false).", "fof(s1,conjecture,$false,file(here,goal))."};
  EXPECT_THAT(absurd.verdict(), StartsWith("s1: the last step"));
}

TEST(Checker, AConjectureFailsAtANewType) {
  const Case typed{R"(tff(t,type,c: !>[A: $tType]: $o). tff(all,axiom,![A: $tType]: c(A)).
                      tff(goal,conjecture,![A: $tType]: c(A)).)",
                   R"(
    tff(t,type,new: $tType).
    tff(s1,axiom,![T: $tType]: c(T),file(here,all)).
    tff(s2,conjecture,![T: $tType]: c(T),file(here,goal)).
    tff(s3,plain,~c(new),inference(negate_conjecture,[status(cth)],[s2:[bind_type(T,$tff(new))]])).
    tff(s4,plain,$false,inference(cut,[status(thm)],[s1:[bind_type(T,$tff(new))],s3])).)"};
  EXPECT_EQ(typed.verdict(), "Verified");
  for (const Case& bad :
       {typed.with("(new)", "($i)"), typed.with("s2:[bind_type(T,$tff(new))]", "s2"),
        Case{typed.problem + "tff(t,type,new: $tType).", typed.proof}})
    EXPECT_THAT(bad.verdict(), StartsWith("s3: each type variable"));
}

TEST(Checker, SkolemTermsAreNewAndDependOnAllTheyMust) {
  const Case swap{"fof(one,axiom,![X]: ?[Y]: r(X,Y)). fof(two,axiom,?[Y]: ![X]: ~r(Y,X)).", R"(
    fof(s1,axiom,![X]: ?[Y]: r(X,Y),file(here,one)).
    fof(s2,axiom,?[Y]: ![X]: ~r(Y,X),file(here,two)).
    cnf(s3,plain,r(X,k(X)),
        inference(skolemize,[status(esa),new_symbols(skolem,[k]),skolemize(Y,k(X))],[s1])).
    cnf(s4,plain,~r(c,X),
        inference(skolemize,[status(esa),new_symbols(skolem,[c]),skolemize(Y,c)],[s2])).)"};
  // Only one variable goes in a step, so `X` has to stay quantified.
  EXPECT_EQ(swap.verdict(), "s4: it does not follow from its parents");
  Case good = swap.with("cnf(s4,plain,~r(c,X)", "fof(s4,plain,![Z]: ~r(c,Z)");
  good.proof +=
      "cnf(s5,plain,$false," + by("cut", "s3:[bind(X,$fot(c))],s4:[bind(Z,$fot(k(c)))]") + ").";
  EXPECT_EQ(good.verdict(), "Verified");
  EXPECT_THAT(good.with("k(X)", "k").verdict(), StartsWith("s3: the new symbol must take"));
  EXPECT_THAT(good.with("k(X)", "k(X,X)").verdict(), StartsWith("s3: the new symbol must take"));
  EXPECT_THAT(good.with("[k]", "[]").verdict(), StartsWith("s3: its symbol is not among"));
  EXPECT_THAT(good.with("status(esa)", "status(thm)").verdict(), StartsWith("s3: it needs"));
  EXPECT_EQ((Case{good.problem + "fof(more,axiom,p(c)).", good.proof}.verdict()),
            "s4: the symbol is not new");
}

TEST(Checker, DefinitionsAreConservative) {
  const auto verdict = [](const std::vector<std::string>& definitions) {
    Case defined{"thf(t,type,c: !>[A: $tType]: $o). thf(t,type,p: $i > $o).",
                 "thf(t,type,d: $o). thf(t,type,e: $o)."};
    for (std::size_t i = 0; i < definitions.size(); ++i) {
      defined.proof += "thf(s" + std::to_string(i) + ",definition," + definitions[i] +
                       ",introduced(definition,[new_symbols(definition,[d,e,p])],[])).";
    }
    defined.proof += "thf(end,plain,$false).";
    return defined.verdict();
  };
  EXPECT_THAT(verdict({"d <=> ~e", "e <=> (c @ $i)"}), StartsWith("end"));
  EXPECT_THAT(verdict({"d <=> ~d"}), StartsWith("s0: the meaning of the new symbol depends"));
  EXPECT_THAT(verdict({"d <=> ~e", "e <=> d"}), StartsWith("s1: the meaning"));
  EXPECT_THAT(verdict({"d <=> e", "d <=> ~e"}), StartsWith("s1: the new symbol already stands"));
  EXPECT_THAT(verdict({"![X: $i]: (d <=> (p @ X))"}), StartsWith("s0: the new symbol must take"));
  EXPECT_THAT(verdict({"![T: $tType]: (d <=> (c @ T))"}),
              StartsWith("s0: the new symbol must take"));
  EXPECT_EQ(verdict({"![X: $i]: ((p @ X) <=> d)"}), "s0: the symbol is not new");
  EXPECT_THAT(verdict({"d & e"}), StartsWith("s0: a definition must be"));
}

TEST(Checker, AProofCannotMakeADomainLarger) {
  const Case one{"fof(one,axiom,![X,Y]: X = Y). fof(objects,axiom,p(\"a\") | p(\"b\")).", R"(
    fof(s1,axiom,![X,Y]: X = Y,file(here,one)).
    fof(s2,plain,$false,inference(cut,[status(thm)],[s1:[bind(X,$fot("a")),bind(Y,$fot("b"))]])).)"};
  EXPECT_EQ(one.verdict(), "Verified");
  EXPECT_EQ(one.with("p(\"b\")", "p(b)").verdict(), "s2: the problem has no object `\"b\"`");
}

TEST(Checker, TheoryLeavesAreValid) {
  const auto is_valid = [](const std::string& clause) {
    return follows({}, "![X0: $i > $o, X1: $i]: (" + clause + ')', "introduced(theory,[],[])");
  };
  const std::string is_described = "((@-[Y: $i]: (X0 @ Y)) = X1)";
  EXPECT_TRUE(is_valid("~(X0 @ X1) | (X0 @ (@+[Y: $i]: (X0 @ Y)))"));
  EXPECT_FALSE(is_valid("~(X0 @ X1) | (X0 @ (@-[Y: $i]: (X0 @ Y)))"));
  EXPECT_FALSE(is_valid("X0 @ (@+[Y: $i]: (X0 @ Y))"));
  EXPECT_TRUE(is_valid("~(X0 @ X1) | (?[Y: $i]: ((X0 @ Y) & (Y != X1))) | " + is_described));
  EXPECT_FALSE(is_valid("~(X0 @ X1) | " + is_described));
  EXPECT_TRUE(is_valid("~(p @ X1) | (?[Y: $i]: (p @ Y))"));
  EXPECT_FALSE(is_valid("~(p @ X1) | (![Y: $i]: (p @ Y))"));
}

TEST(Checker, GroundReasoningKnowsEqualityTruthValuesAndLambdas) {
  const std::string both = by("any", "a0,a1");
  EXPECT_TRUE(follows({"f = g", "p @ (f @ a)"}, "p @ (g @ a)", both));
  EXPECT_FALSE(follows({"(f @ a) = (g @ a)", "m @ f"}, "m @ g", both));
  EXPECT_FALSE(follows({"(f @ a) = (f @ b)", "p @ a"}, "p @ b", both));
  EXPECT_TRUE(follows({"f = (^[Y: $i]: b)", "p @ (f @ a)"}, "p @ b", both));
  EXPECT_TRUE(follows({"(p @ a) != (p @ b)", "(p @ b) != (q @ a)"}, "(p @ a) = (q @ a)", both));
  EXPECT_FALSE(follows({"a != b", "b != (f @ a)"}, "a = (f @ a)", both));
}

TEST(Checker, AnInstanceBelowABinderHoldsForAllValuesAtOnce) {
  const std::string source =
      by("rewrite", "a0,a1:[bind(X,$thf(X9))]", ",variables([X9]),de_bruijn([X9:0])");
  EXPECT_TRUE(
      follows({"m @ (^[Y: $i]: (g @ (f @ Y)))", "![X: $i]: ((f @ X) = X)"}, "m @ g", source));
  // Each value may choose another disjunct.
  EXPECT_FALSE(follows({"m @ f", "![X: $i]: (((f @ X) = X) | ((f @ X) = a))"},
                       "(m @ (^[Y: $i]: Y)) | (m @ (^[Y: $i]: a))", source));
}

TEST(Checker, OnlyAFreshVariableIsAWitness) {
  const std::string source = by("split", "a0,a1:[bind(Y,$thf(X))]", ",variables([X])");
  EXPECT_TRUE(follows({"![X: $i]: (p @ X)", "(![Y: $i]: (p @ Y)) => (q @ a)"}, "q @ a", source));
  EXPECT_FALSE(follows({"?[Y: $i]: (p @ Y)"}, "![X: $i]: (p @ X)",
                       by("drop_quantifier", "a0:[bind(Y,$thf(X))]")));
  EXPECT_FALSE(follows({"![X: $i]: ?[Y: $i]: (r @ X @ Y)", "![X: $i]: ~(r @ X @ X)"}, "$false",
                       by("split", "a0:[bind(Y,$thf(X))],a1", ",variables([X])")));
  EXPECT_FALSE(
      follows({"?[Y: $i]: (p @ Y)", "?[Y: $i]: ~(p @ Y)"}, "$false",
              by("split", "a0:[bind(Y,$thf(X))],a1:[bind(Y,$thf(X))]", ",variables([X])")));
}

TEST(Checker, PreprocessingKeepsTheMeaning) {
  const std::string narrow = "(![Y: $i]: (p @ Y)) & (![Y: $i]: (q @ Y))";
  const std::string miniscope = by("miniscope", "a0");
  EXPECT_TRUE(follows({"![Y: $i]: ((p @ Y) & (q @ Y))"}, narrow, miniscope));
  EXPECT_FALSE(follows({"![Y: $i]: ((p @ Y) | (q @ Y))"},
                       "(![Y: $i]: (p @ Y)) | (![Y: $i]: (q @ Y))", miniscope));
  EXPECT_TRUE(
      follows({"?[Y: $i]: ((p @ Y) => $false)"}, "?[Y: $i]: ~(p @ Y)", by("simplify", "a0")));
  EXPECT_FALSE(
      follows({"?[Y: $i]: ($false => (p @ Y))"}, "?[Y: $i]: (p @ Y)", by("simplify", "a0")));

  const std::string unfold = by("unfold", "a0,a1");
  EXPECT_TRUE(
      follows({"m @ f", "![Y: $i]: ((f @ Y) = (g @ a))"}, "m @ (^[Y: $i]: (g @ a))", unfold));
  EXPECT_FALSE(follows({"p @ (f @ b)", "(f @ a) = (g @ a)"}, "p @ (g @ b)", unfold));
  EXPECT_FALSE(follows({"c @ $o", "(c @ $i) = (p @ a)"}, "p @ a", unfold));
  EXPECT_FALSE(follows({"p @ a", "a = (f @ b)", "b = (f @ a)"}, "p @ b", by("unfold", "a0,a1,a2")));
}

// More pigeons than holes take real search, and as many fit.
TEST(Checker, RefutesPropositionalClausesOnlyIfTheyHaveNoModel) {
  const auto verdict = [](int pigeons, int holes) {
    Case nest;
    std::string parents;
    const auto add = [&](const std::string& clause) {
      const std::string name = 'c' + std::to_string(parents.size());
      nest.problem += "cnf(" + name + ",axiom," + clause + ").";
      nest.proof += "cnf(" + name + ",axiom," + clause + ",file(here," + name + ")).";
      parents += (parents.empty() ? "" : ",") + name;
    };
    const auto sits = [](int pigeon, int hole) {
      return 'p' + std::to_string(100 * pigeon + hole);
    };
    for (int pigeon = 0; pigeon < pigeons; ++pigeon) {
      std::string somewhere = "$false";
      for (int hole = 0; hole < holes; ++hole) {
        somewhere += '|' + sits(pigeon, hole);
        for (int other = 0; other < pigeon; ++other)
          add('~' + sits(pigeon, hole) + "| ~" + sits(other, hole));
      }
      add(somewhere);
    }
    nest.proof += "cnf(end,plain,$false," + by("propositional_refutation", parents) + ").";
    return nest.verdict();
  };
  EXPECT_EQ(verdict(8, 7), "Verified");
  EXPECT_EQ(verdict(7, 7), "end: it does not follow from its parents");
}

}  // namespace
}  // namespace pride
