#include <gmock/gmock.h>

#include <string>

#include "core/logics/embedding.hpp"
#include "core/tptp/loader.hpp"
#include "tests/agents/saturation/solo.hpp"
#include "tests/support/reading.hpp"

namespace pride {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string_view outcome_of(FunctionRef<SyntaxTree(Meter&)> parse, const std::string& logic) {
  const auto read = [&](TermBank& bank) {
    SyntaxTree tree = parse(bank.meter());
    embed_logic(tree, logic, bank.meter());
    return check_problem(tree, bank);
  };
  constexpr Work kWork = 1'000'000;
  const std::string_view first = saturate(read, with_options({}, "splitting=true"), kWork);
  if (first != kOpen) return first;
  return saturate(read, with_options({}, "selection_scope=unless_unique_maximum"), kWork);
}

std::string_view outcome(const std::string& logic, const std::string& text) {
  return outcome_of([&](Meter& meter) { return parse_problem_text(text, meter); }, logic);
}

std::string_view example(const std::string& name, const std::string& logic = "") {
  const std::string path = PRIDE_SOURCE_DIR "/examples/" + name;
  return outcome_of([&](Meter& meter) { return parse_problem(path, "", meter); }, logic);
}

std::string complaint(const std::string& logic, const std::string& text = "tff(a,axiom,p).") {
  return refusal_of([&] { outcome(logic, text); });
}

std::string modal(const std::string& modalities, const std::string& domains = "$constant",
                  const std::string& designation = "$rigid", const std::string& terms = "$global") {
  return "$modal == [$modalities == " + modalities + ", $domains == " + domains +
         ", $designation == " + designation + ", $terms == " + terms + ']';
}

std::string goal(const std::string& formula) { return "tff(goal,conjecture," + formula + ")."; }
std::string thf_goal(const std::string& formula) { return "thf(goal,conjecture," + formula + ")."; }
std::string_view valid_if(bool holds) { return holds ? kRefuted : kSatisfiable; }

const std::string k = "$modal_system_K";
const std::string s5 = "$modal_system_S5";

TEST(Modalities, EachSchemeOfTheCubeHoldsInJustTheSystemsThatContainIt) {
  const std::pair<char, std::string> schemes[] = {{'D', "[.] p => <.> p"},
                                                  {'M', "[.] p => p"},
                                                  {'B', "p => [.] <.> p"},
                                                  {'4', "[.] p => [.] [.] p"},
                                                  {'5', "<.> p => [.] <.> p"}};
  const std::pair<std::string, std::string> systems[] = {
      {"K", ""},   {"KB", "B"},  {"K4", "4"},   {"K5", "5"},     {"K45", "45"},   {"KB5", "B45"},
      {"D", "D"},  {"DB", "DB"}, {"D4", "D4"},  {"D5", "D5"},    {"D45", "D45"},  {"M", "DM"},
      {"T", "DM"}, {"B", "DMB"}, {"S4", "DM4"}, {"S5", "DMB45"}, {"S5U", "DMB45"}};
  for (const auto& [system, contained] : systems) {
    for (const auto& [scheme, formula] : schemes) {
      EXPECT_EQ(outcome(modal("$modal_system_" + system), goal(formula)) == kRefuted,
                contained.find(scheme) != std::string::npos)
          << scheme << " in " << system;
    }
  }
}

TEST(Modalities, EachAxiomGivesItsScheme) {
  const std::pair<std::string, std::string> axioms[] = {
      {"D", "[.] p => <.> p"},      {"T", "[.] p => p"},          {"B", "p => [.] <.> p"},
      {"4", "[.] p => [.] [.] p"},  {"5", "<.> p => [.] <.> p"},  {"CD", "<.> p => [.] p"},
      {"BoxM", "[.] ([.] p => p)"}, {"C4", "[.] [.] p => [.] p"}, {"C", "<.> [.] p => [.] <.> p"}};
  for (const auto& [axiom, formula] : axioms) {
    EXPECT_EQ(outcome(modal("[$modal_axiom_K, $modal_axiom_" + axiom + ']'), goal(formula)),
              kRefuted)
        << axiom;
    EXPECT_EQ(outcome(modal("$modal_axiom_K"), goal(formula)), kSatisfiable) << axiom;
  }
}

TEST(Modalities, EachIndexHasItsOwnSystem) {
  for (const char* subject : {"{$box(#a)}", "[#a]"}) {
    const std::string logic = modal('[' + k + ", " + subject + " == $modal_system_T]");
    EXPECT_EQ(outcome(logic, goal("{$box(#a)} @ (p) => p")), kRefuted);
    EXPECT_EQ(outcome(logic, goal("{$box(#b)} @ (p) => p")), kSatisfiable);
    EXPECT_EQ(outcome(logic, goal("[.] p => p")), kSatisfiable);
  }
  EXPECT_EQ(outcome(modal(s5), goal("[#1] p => [#2] p")), kSatisfiable);
  EXPECT_EQ(outcome(modal("$modal_system_S5U"), goal("[#1] p => [#2] p")), kRefuted);
}

TEST(Modalities, S5IsNotUniversalWherePropositionsAreCompared) {
  const std::string problem = goal("[.] (p <=> q) => (p = q)");
  EXPECT_NE(outcome(modal(s5), problem), kRefuted);
  EXPECT_EQ(outcome(modal("$modal_system_S5U"), problem), kRefuted);
}

TEST(Modalities, AGlobalGoalReachesBeyondTheClassOfTheCurrentWorld) {
  const auto spreads = [](const std::string& logic, const std::string& formula) {
    return outcome(logic,
                   "tff(a,hypothesis," + formula + "). tff(g,conjecture-global," + formula + ").");
  };
  EXPECT_EQ(spreads(modal(s5), "[.] p"), kSatisfiable);
  EXPECT_EQ(spreads(modal("$modal_system_S5U"), "[.] p"), kRefuted);
  EXPECT_NE(spreads(modal(s5, "$cumulative", "$rigid", "$local"), "![X]: X = c"), kRefuted);
}

TEST(Modalities, HaveManySpellings) {
  const std::pair<std::string, std::string> spellings[] = {
      {"$alethic_modal", goal("{$necessary} @ (p) => {$possible} @ (p)")},
      {"$deontic_modal", goal("{$obligatory} @ (p) => {$permissible} @ (p)")},
      {"$deontic_modal", goal("{$forbidden} @ (p) <=> {$obligatory} @ (~ p)")},
      {"$epistemic_modal", goal("{$knows(#a)} @ (p) => {$canKnow(#a)} @ (p)")},
      {"$doxastic_modal", goal("{$believes} @ (p) => {$canBelieve} @ (p)")},
      {"$modal", goal("{$box}(p) => <.> p")},
      {"$modal", "thf(p,type,p: $o)." + thf_goal("($box @ p) => ({$dia} @ p)")},
      {"$modal", "qmf(goal,conjecture,(#box(a) : p(1)) => (#dia(a) : p(1)))."}};
  for (const auto& [logic, problem] : spellings)
    EXPECT_EQ(outcome(logic + " := [$modalities := $modal_system_D]", problem), kRefuted)
        << problem;
}

TEST(Domains, DecideTheBarcanFormulas) {
  const std::string barcan = goal("(![X]: [.] f(X)) => [.] ![X]: f(X)");
  const std::string converse = goal("([.] ![X]: f(X)) => ![X]: [.] f(X)");
  for (const std::string domains : {"$constant", "$varying", "$cumulative", "$decreasing"}) {
    const bool is_constant = domains == "$constant";
    EXPECT_EQ(outcome(modal(k, domains), barcan),
              valid_if(is_constant || domains == "$decreasing"));
    EXPECT_EQ(outcome(modal(k, domains), converse),
              valid_if(is_constant || domains == "$cumulative"));
    EXPECT_EQ(outcome(modal(s5, domains, "$rigid", "$local"), barcan),
              valid_if(domains != "$varying"));
    EXPECT_EQ(outcome(modal(k, domains), goal("[.] ?[X]: X = X")), kRefuted);
  }
}

TEST(Domains, GoByType) {
  const std::string logic = modal(k, "[$constant, t == $varying]");
  const std::string types = "tff(t,type,t: $tType). tff(g,type,g: t > $o).";
  EXPECT_EQ(outcome(logic, types + goal("(![X]: [.] f(X)) => [.] ![X]: f(X)")), kRefuted);
  EXPECT_EQ(outcome(logic, types + goal("(![X: t]: [.] g(X)) => [.] ![X: t]: g(X)")), kSatisfiable);
}

TEST(Terms, ExistIfTheyAreLocal) {
  const std::string instance = goal("[.] ((![X]: p(X)) => p(f(c)))");
  for (const char* designation : {"$rigid", "$flexible"}) {
    EXPECT_EQ(outcome(modal(k, "$varying", designation, "$local"), instance), kRefuted);
    EXPECT_EQ(outcome(modal(k, "$varying", designation, "[$local, c == $global]"), instance),
              kSatisfiable);
    EXPECT_EQ(outcome(modal(s5, "$cumulative", designation), instance), kSatisfiable);
  }
  EXPECT_EQ(outcome(modal(k, "$varying", "$rigid", "$local"),
                    "thf(p,type,p: $i > $o)." + thf_goal("?[P: $i > $o]: (P = p)")),
            kRefuted);
}

// With these settings a first-order problem is embedded with constant domains.
TEST(Terms, NeedNotExistWhereAnArgumentIsAFunctionOrATuple) {
  const std::string symbols = R"(
    thf(c,type,c: $i). thf(f,type,f: $i > $i). thf(h,type,h: $i > $i > $i).
    thf(g,type,g: ($i > $i) > $i). thf(t,type,t: [$i,$i] > $i). thf(n,type,n: $int > $i).)";
  const auto is_constant = [&](const std::string& formula) {
    Meter meter;
    SyntaxTree tree = parse_problem_text(symbols + thf_goal(formula), meter);
    embed_logic(tree, modal(s5, "$cumulative", "$rigid", "$local"), meter);
    return std::ranges::any_of(tree.statements(), [](const Statement& statement) {
      return statement.name->is_word("constant_domain_i");
    });
  };
  const auto exists = [](const std::string& term) { return "?[X: $i]: (X = (" + term + "))"; };
  for (const char* term : {"g @ (^[Y: $i]: Y)", "g @ (h @ c)", "t @ [c,c]",
                           "$let(d: $i > $i, d @ Y := c, g @ d)", "@+[Y: $i]: $false"})
    EXPECT_FALSE(is_constant(exists(term))) << term;
  EXPECT_FALSE(is_constant("(![X: $i]: ((f @ X) = X)) => (f = (^[X: $i]: X))"));
  for (const char* term : {"h @ c @ (f @ c)", "n @ 1", "$ite(c = c, c, f @ c)", "\"object\"",
                           "(^[Y: $i]: (f @ Y)) @ c", "$let(d: $i, d := c, f @ d)"})
    EXPECT_TRUE(is_constant(exists(term))) << term;
  EXPECT_EQ(
      outcome(modal(s5, "$cumulative", "$rigid", "$local"), symbols + thf_goal(exists("g @ f"))),
      kRefuted);
}

TEST(Modalities, S5IsNotUniversalBesideALocalFunctionOfPropositions) {
  const std::string problem =
      "tff(g,type,g: $o > $i). tff(a,axiom,?[P: $o]: [.] P)." + goal("?[X]: [.] ?[Y]: X = Y");
  Meter meter;
  SyntaxTree tree = parse_problem_text(problem, meter);
  embed_logic(tree, modal(s5, "$varying", "$rigid", "$local"), meter);
  for (const Statement& statement : tree.statements()) EXPECT_NE(statement.name->text, "universal");
}

TEST(Modalities, AUniversalDefaultHoldsWithoutAConnective) {
  const std::string problem =
      "tff(a,hypothesis,?[X]: X = c). tff(g,conjecture-global,?[X]: X = c).";
  EXPECT_EQ(outcome(modal("$modal_system_S5U", "$cumulative"), problem), kRefuted);
  EXPECT_EQ(outcome(modal(s5, "$cumulative"), problem), kSatisfiable);
}

TEST(Terms, AreRigidOrFlexibleBySymbol) {
  const std::string logic = modal(k, "$constant", "[$rigid, c == $flexible, r == $rigid]");
  const std::string used = "tff(c,type,c: $i). tff(r,type,r: $o).";
  EXPECT_EQ(outcome(logic, used + goal("a = b => [.] (a = b)")), kRefuted);
  EXPECT_EQ(outcome(logic, used + goal("a = c => [.] (a = c)")), kSatisfiable);
  EXPECT_EQ(outcome(logic, used + goal("r => [.] r")), kRefuted);
  EXPECT_EQ(outcome(logic, used + goal("p => [.] p")), kSatisfiable);
  EXPECT_EQ(outcome(logic, used + thf_goal("(^[X: $i]: [.] (X = c)) @ c")), kSatisfiable);
  EXPECT_EQ(outcome(logic, used + goal("$let(d: $i, d := c, [.] (d = c))")), kRefuted);
}

TEST(Terms, MayBeOfHigherOrder) {
  for (const char* formula :
       {"![P: $o, Q: $o]: (([.] ((=>) @ P @ Q)) => (([.] P) => [.] Q))",
        "![P: $o]: (((^[M: $o > $o]: (M @ P)) @ {$box}) <=> [.] P)",
        "![P: $o, Q: $o]: (($ite(P, [.] Q, <.> Q) & P) => [.] Q)",
        "![P: $i > $o]: [.] ((?[X: $i]: (P @ X)) => (P @ (@+[X: $i]: (P @ X))))",
        "![P: $o]: $let(m: $o > $o, m @ X := [.] X, (m @ (m @ P)) => [.] [.] P)"})
    EXPECT_EQ(outcome(modal(k), thf_goal(formula)), kRefuted) << formula;
  EXPECT_EQ(outcome(modal(k), goal("![P: $o]: (P => [.] P)")), kSatisfiable);
}

TEST(Assumptions, AreLocalOrGlobal) {
  const auto necessitates = [](const std::string& role, const std::string& consequence) {
    return outcome("$modal == [$modalities == $modal_system_K" + consequence + ']',
                   "tff(a," + role + ",p)." + goal("[.] p"));
  };
  EXPECT_EQ(necessitates("axiom", ""), kRefuted);
  EXPECT_EQ(necessitates("hypothesis", ""), kSatisfiable);
  EXPECT_EQ(necessitates("axiom-local", ""), kSatisfiable);
  EXPECT_EQ(necessitates("hypothesis-global", ""), kRefuted);
  EXPECT_EQ(necessitates("axiom", ", $consequence == $local"), kSatisfiable);
  EXPECT_EQ(necessitates("hypothesis", ", $consequence == $global"), kRefuted);
  EXPECT_EQ(necessitates("axiom", ", $consequence == [$global, a == $local]"), kSatisfiable);
  EXPECT_EQ(outcome(modal(k), "qmf(a,axiom,p). qmf(g,conjecture,#box : p)."), kSatisfiable);
  EXPECT_EQ(outcome(modal(k), "tff(a,hypothesis,p). tff(g,conjecture-global,p)."), kSatisfiable);
}

TEST(Names, NeverClashWithThoseOfTheProblem) {
  const std::string problem = R"(
    tff(world,type,world: $tType). tff(box,type,box: world > $o).
    tff(reflexive,axiom,accessible(current_world,'{world}')).)";
  const std::string logic = modal("$modal_system_T", "$varying", "$rigid", "$local");
  EXPECT_EQ(outcome(logic, problem + goal("![W: world]: ([.] box(W) => box(W))")), kRefuted);
  EXPECT_EQ(outcome(logic, problem + goal("![W: world]: (box(W) => [.] box(W))")), kSatisfiable);
}

TEST(DyadicDeontic, Aqvist) {
  const std::string logic = "$$ddl == [$$system == $$aqvistE]";
  EXPECT_EQ(outcome(logic, goal("{$$obl} @ (p,p)")), kRefuted);
  EXPECT_EQ(outcome(logic, goal("{$$obl} @ (p,q) => {$$box} @ ({$$obl} @ (p,q))")), kRefuted);
  EXPECT_EQ(outcome(logic, goal("{$$obl} @ (p,q) => {$$obl} @ (p,q & r)")), kSatisfiable);
  EXPECT_EQ(outcome(logic, goal("{$$obl} @ (p,q) => {$$dia} @ (p)")), kSatisfiable);
}

TEST(DyadicDeontic, CarmoAndJones) {
  const std::string logic = "$$ddl == [$$system == $$carmoJones]";
  for (const char* formula :
       {"{$$potentialBox} @ (p) => (p & {$$actualBox} @ (p) & {$$actualDia} @ (p))",
        "~ {$$obl} @ ($false,p)", "{$$actualObl} @ (p) => {$$actualDia} @ (~ p)",
        "{$$primaryObl} @ (p) => {$$potentialDia} @ (~ p)"})
    EXPECT_EQ(outcome(logic, goal(formula)), kRefuted) << formula;
  EXPECT_EQ(outcome(logic, goal("{$$actualBox} @ (p) => p")), kSatisfiable);
  EXPECT_EQ(outcome(logic, "tff(a,axiom,{$$obl} @ (p,q))."), kOpen);
}

TEST(Examples, HaveTheirStatus) {
  EXPECT_EQ(example("barcan.p"), kRefuted);
  EXPECT_EQ(example("barcan.p", modal(k, "$cumulative")), kSatisfiable);
  EXPECT_EQ(example("wise_men.p"), kRefuted);
  EXPECT_EQ(example("wise_men.p", modal(k)), kRefuted);
  EXPECT_EQ(example("contrary_to_duty.p"), kSatisfiable);
}

TEST(Specification, MayBeTheBareNameOfASystem) {
  const std::string euclidean = goal("<.> p(c) => [.] ?[X]: <.> p(X)");
  for (const char* name : {"S5", "s5", " k45 ", "$modal_system_S5U"})
    EXPECT_EQ(outcome(name, euclidean), kRefuted) << name;
  EXPECT_EQ(outcome("t", euclidean), kSatisfiable);
  EXPECT_EQ(outcome("AqvistE", goal("{$$obl} @ (p,p)")), kRefuted);
  EXPECT_THAT(complaint("S55"), is_refusal("InputError", "the nearest is `S5`"));
  EXPECT_THAT(complaint("carmojone"), is_refusal("InputError", "the nearest is `carmoJones`"));
}

TEST(Specification, MayBeALineOfQmltp) {
  const auto under = [](const std::string& logic, const std::string& formula) {
    return "tpi(1,set_logic,modal(" + logic + ")). qmf(g,conjecture," + formula + ").";
  };
  const std::string two = "[cumulative,rigid,local],[(a,s4),(b(c),d)]";
  EXPECT_EQ(outcome("", under(two, "(#box(a) : ![X]: p(X)) => p(c)")), kRefuted);
  EXPECT_EQ(outcome("", under(two, "#dia(b(c)) : $true")), kRefuted);
  EXPECT_THAT(complaint("", under(two, "#dia(b(d)) : p")), is_refusal("InputError", "needs"));
  EXPECT_EQ(outcome("", under("[],[(a,d),(b,d)]", "#dia(c) : $true")), kRefuted);
  EXPECT_EQ(outcome("K", under(two, "#dia(a) : $true")), kSatisfiable);
  EXPECT_EQ(outcome("", under("[varying],d", "#dia : $true")), kRefuted);
  EXPECT_THAT(complaint("", under("[growing],d", "p")), is_refusal("SyntaxError", "`cumulative`"));
  EXPECT_THAT(complaint("", under("[],s9", "p")), is_refusal("InputError", "$modal_system_S5"));
}

TEST(Terms, KeepTheMeaningOfBuiltInForms) {
  const std::string logic = modal(k, "$constant", "$flexible");
  for (const char* formula :
       {"[[.] p, [.] (p => q)] --> [[.] q, r]", "[.] ($distinct(a,b,c) => a != c)",
        "$let_ff(![X: $i]: (q(X) <=> [.] p(X)), q(a) => ?[Y]: [.] p(Y))",
        "$ite_f([.] p, [.] (p | q), <.> ~ p)"})
    EXPECT_EQ(outcome(logic, goal(formula)), kRefuted) << formula;
  EXPECT_EQ(outcome(logic, goal("$distinct(a,b) => [.] $distinct(a,b)")), kSatisfiable);
}

TEST(Specification, ErrorsNameTheKeyAndItsValues) {
  const auto names = [](const std::string& key, const std::string& value) {
    return AllOf(is_refusal("InputError", key), HasSubstr(value));
  };
  const std::string bare = "$modal == [$modalities == $modal_system_K]";
  for (const char* unspecified :
       {"tff(a,axiom,[.] p).", "tff(a,axiom,$box(p)).", "tff(a,axiom-local,p)."})
    EXPECT_THAT(complaint("", unspecified), names("`logic`", "$modalities"));
  EXPECT_THAT(complaint("$modal == []"), names("$modalities", "$modal_system_S5U"));
  EXPECT_THAT(complaint(bare, goal("![X]: p(X)")), names("$domains", "$cumulative"));
  EXPECT_THAT(complaint(bare, goal("p(c)")), names("$designation", "$flexible"));
  EXPECT_THAT(complaint(modal(k, "$growing")), names("$domains", "$cumulative"));
  EXPECT_THAT(complaint(modal(k, "[$constant, $varying]")), names("$domains", "$cumulative"));
  EXPECT_THAT(complaint(modal(k, "$varying, $quantification == $constant")),
              names("$domains", "twice"));
  EXPECT_THAT(complaint(modal('[' + k + ',' + s5 + ']')), names("$modalities", "one system"));
  EXPECT_THAT(complaint(modal("[[#a] == " + k + ']'), goal("[#b] p")),
              names("$modalities", "$modal_axiom_4"));
  EXPECT_THAT(complaint(modal(k, "$constant", "[$rigid, d == $flexible]")),
              names("`d`", "neither"));
  EXPECT_THAT(complaint("$modal == [$domain == $constant]"), names("$domains", "$terms"));
  EXPECT_THAT(complaint("$$ddl == []"), names("$$system", "$$carmoJones"));
  EXPECT_THAT(complaint(bare, goal("{$knows} @ (p) => {$believes} @ (p)")),
              names("$epistemic_modal", "$canKnow"));
  EXPECT_THAT(complaint(bare, "tff(a,axiom-here,p)."), names("local", "global"));
  EXPECT_THAT(complaint("", "tff(a,logic," + bare + "). tff(b,logic," + bare + ")."),
              names(":1:", "twice"));
}

TEST(Specification, WhatHasNoEmbeddingIsInappropriate) {
  EXPECT_THAT(complaint("$$iol == []"), is_refusal("Inappropriate", "input/output logic"));
  EXPECT_THAT(complaint("", "ddl(a,axiom,$O(p))."), is_refusal("Inappropriate", "`$$ddl"));
  EXPECT_THAT(complaint(modal(k, "$varying"), "tff(e,type,e: !>[A: $tType]: A)."),
              is_refusal("Inappropriate", "polymorphism"));
  EXPECT_THAT(complaint(modal(k), goal("![X]: {$box(#X)} @ (p)")),
              is_refusal("Inappropriate", "index"));
}

TEST(Specification, TypeErrorsSpeakOfTheProblemsOwnTypes) {
  EXPECT_THAT(complaint(modal(k), "tff(c,type,c: $i)." + goal("[.] c")),
              is_refusal("TypeError", "expected type `$o`, but `c` has type `$i`"));
}

}  // namespace
}  // namespace pride
