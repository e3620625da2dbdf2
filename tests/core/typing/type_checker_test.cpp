#include "tests/support/reading.hpp"

namespace pride {
namespace {

constexpr const char* kDeclarations = R"(
  thf(t,type,a: $i). thf(t,type,b: $i). thf(t,type,f: $i > $i). thf(t,type,r: $i > $i > $o).
  thf(t,type,p: $o). thf(t,type,q: $o). thf(t,type,n: $int). thf(t,type,pair: [$i,$o]).
  thf(t,type,list: $tType > $tType). thf(t,type,nil: !>[A: $tType]: (list @ A)).
  thf(t,type,all: !>[A: $tType]: $o).
)";

class TypeChecking : public testing::Test {
 protected:
  Term read(const std::string& dialect, const std::string& formula) {
    return last_formula(bench, dialect + "(x,axiom," + formula + ").");
  }
  std::string shown(const std::string& dialect, const std::string& formula) {
    return bench.show(read(dialect, formula));
  }
  const Symbol& symbol(std::string_view name) {
    return bench.signature().symbol(bench.symbol(name));
  }

  Workbench bench{kDeclarations};
};

TEST_F(TypeChecking, DesugarsConnectives) {
  EXPECT_EQ(shown("fof", "(p <= q) & (p <~> q) & (p ~| q) & (p ~& q)"),
            "(q => p) & ~ (p <=> q) & ~ (p | q) & ~ (p & q)");
  EXPECT_EQ(read("thf", "p <=> q"), read("thf", "p = q"));
  EXPECT_EQ(read("thf", "a != b"), read("thf", "~ (a = b)"));
}

TEST_F(TypeChecking, ConnectivesAndQuantifiersAreTerms) {
  EXPECT_EQ(shown("thf", "(<=) @ ((~) @ p) @ ((!=) @ a @ b)"), "(a != b) => ~ p");
  EXPECT_EQ(read("thf", "(=) = r"), read("thf", "(@= @ $i) = r"));
  EXPECT_EQ(read("thf", "r = (!=)"), read("thf", "r = (^[X: $i,Y: $i]: (X != Y))"));
  EXPECT_EQ(read("thf", "!! @ (r @ a)"), read("fof", "![X]: r(a,X)"));
  EXPECT_EQ(read("thf", "?? @ $i @ (r @ a)"), read("fof", "?[X]: r(a,X)"));
  EXPECT_EQ(read("thf", "a = (@@+ @ $i @ (r @ a))"), read("tff", "a = (#[X]: r(a,X))"));
}

TEST_F(TypeChecking, NormalisesAndRespectsShadowing) {
  EXPECT_EQ(shown("thf", "![X: $i]: ((^[Y: $i]: ?[X: $i]: ((r @ X) @ Y)) @ X)"),
            "![Y0: $i]: (?[Y1: $i]: (r @ Y1 @ Y0))");
}

TEST_F(TypeChecking, ClosesClauses) {
  Term closed = read("fof", "![X,Y]: (r(X,Y) | Y != f(X))");
  EXPECT_EQ(read("cnf", "r(U,V) | V != f(U)"), closed);
  EXPECT_EQ(read("tcf", "r(U,V) | V != f(U)"), closed);
  EXPECT_EQ(read("tcf", "![U: $i,V]: (r(U,V) | V != f(U))"), closed);
}

TEST_F(TypeChecking, GivesUndeclaredSymbolsDefaultTypes) {
  read("tff", "s(g(c),c) & $ite(u,v,w)");
  EXPECT_EQ(symbol("s").type, bench.type("$i > $i > $o"));
  EXPECT_EQ(symbol("g").type, bench.type("$i > $i"));
  EXPECT_EQ(symbol("w").type, bench.type("$o"));
}

TEST_F(TypeChecking, BalancesLongChainsInOrder) {
  EXPECT_EQ(read("fof", "p & q & p"), read("fof", "(p & q) & p"));
  Term chain = read("fof", "first" + repeated(" & p", 100'000) + " & last");
  EXPECT_LT(chain->depth, 50);
  EXPECT_EQ(chain->size, 2 * 100'002 - 1);
  const std::string text = bench.show(chain);
  EXPECT_LT(text.find("first"), text.find('p'));
  EXPECT_GT(text.find("last"), text.rfind('p'));
}

TEST_F(TypeChecking, FreesTypeQuantifiersThatAreUniversalInEffect) {
  EXPECT_EQ(shown("tff", "![A: $tType, X: list(A)]: X = nil(A)"),
            "![Y0: list @ T0]: (Y0 = (nil @ T0))");
  EXPECT_EQ(shown("tff", "(![A: $tType]: all(A)) | ![A: $tType]: all(A)"),
            "(all @ T0) | (all @ T1)");
  EXPECT_EQ(shown("tff", "(?[A: $tType]: all(A)) => p"), "(all @ T0) => p");
  EXPECT_EQ(shown("tff", "p <= ?[A: $tType]: all(A)"), "(all @ T0) => p");
}

TEST_F(TypeChecking, RefusesOtherTypeQuantifiers) {
  for (const char* text :
       {"?[A: $tType]: all(A)", "~ ![A: $tType]: all(A)", "(![A: $tType]: all(A)) => p",
        "p ~| ![A: $tType]: all(A)", "p <=> ![A: $tType]: all(A)", "?[X]: ![A: $tType]: all(A)",
        "~ ![X]: ?[A: $tType]: all(A)", "$ite(![A: $tType]: all(A),p,q)",
        "$let(c: $o, c := ![A: $tType]: all(A), ~ c)"}) {
    EXPECT_THAT(refusal_of([&] { read("tff", text); }),
                is_refusal("Inappropriate", "type quantifier"));
  }
}

TEST_F(TypeChecking, LetIsSimultaneousAndCapturesNothing) {
  EXPECT_EQ(shown("tff", "$let([a: $i, b: $i], [a := b, b := a], r(a,b)) & r(a,b)"),
            "(r @ b @ a) & (r @ a @ b)");
  EXPECT_EQ(shown("tff", "$let(f: $i > $i, f(X) := f(f(X)), f(a) = b)"), "(f @ (f @ a)) = b");
  EXPECT_EQ(read("tff", "![X]: $let(s: $i > $o, s(Y) := r(X,Y), ?[X]: s(X))"),
            read("tff", "![X]: ?[Y]: r(X,Y)"));
  EXPECT_EQ(shown("thf", "$let(s: $i > $i > $o, s @ X := r @ X, s @ b) @ a"), "r @ b @ a");
}

TEST_F(TypeChecking, LetTakesTuplesApart) {
  EXPECT_EQ(read("tff", "$let([x: $i, y: $i], [x,y] := $ite(p,[a,b],[b,a]), r(x,y))"),
            read("tff", "r($ite(p,a,b),$ite(p,b,a))"));
  EXPECT_EQ(
      read("tff", "$let([x: $i, y: $o], [x,y] := pair, y & x = a)"),
      read("thf",
           "(@+[Y: $o]: ?[X: $i]: ([X,Y] = pair)) & ((@+[X: $i]: ?[Y: $o]: ([X,Y] = pair)) = a)"));
  EXPECT_EQ(symbol("[2]").origin, Origin::kTheory);
}

TEST_F(TypeChecking, GivesEachNumberOneName) {
  for (const auto& [text, name] : {std::pair{"+007", "7"},
                                   {"-0", "0"},
                                   {"-6/4", "-3/2"},
                                   {"8/2", "4/1"},
                                   {"-0/5", "0/1"},
                                   {"1.50", "1.5"},
                                   {"15E-1", "1.5"},
                                   {"0.015e+2", "1.5"},
                                   {"-0.0E9", "0.0"},
                                   {"1E3", "1000.0"},
                                   {"-25e-4", "-0.0025"},
                                   {"120E50", "1.2E52"},
                                   {"0.1E-30", "1.0E-31"}}) {
    EXPECT_EQ(bench.show(bench.term(text)), name);
    EXPECT_EQ(bench.term(text), bench.term(name));
    EXPECT_EQ(symbol(name).origin, Origin::kValue);
  }
}

TEST_F(TypeChecking, OlderDefinitionsTakeTheTypeOfTheirValue) {
  for (const auto& [older, meant] : {
           std::pair{"$let_tf(![X: $int]: g(X) = $sum(X,n), g(g(1)) = n)", "$sum($sum(1,n),n) = n"},
           {"$let_ff(s <=> undeclared, s & p)", "undeclared & p"},
           {"a = $let_ft(![X]: (s(X) <=> r(X,X)), $ite_t(s(b),a,b))", "a = $ite(r(b,b),a,b)"},
           {"![Y]: $let(g(X) := r(X,Y), ?[Y]: g(Y))", "![Y]: ?[Z]: r(Z,Y)"},
           {"$let(a := b; b := f(a), r(a,b))", "r(b,f(a))"},
           {"$let([c,d] := [a,p], d & c = b)", "p & a = b"},
       }) {
    EXPECT_EQ(read("tff", older), read("tff", meant)) << older;
  }
}

TEST_F(TypeChecking, TypesArithmetic) {
  EXPECT_EQ(bench.term("$sum @ n @ 1")->type, bench.type("$int"));
  EXPECT_EQ(bench.term("$quotient @ n @ 2")->type, bench.type("$rat"));
  EXPECT_EQ(bench.term("$quotient @ 1.0")->type, bench.type("$real > $real"));
  EXPECT_EQ(bench.term("$to_int @ 1/2")->type, bench.type("$int"));
  EXPECT_EQ(shown("thf", "$uminus = ($sum @ n)"),
            "(^[Y0: $int]: ($uminus @ Y0)) = (^[Y1: $int]: ($sum @ n @ Y1))");
  EXPECT_EQ(symbol("$sum").origin, Origin::kTheory);
}

TEST_F(TypeChecking, ReadsDistinctThings) {
  EXPECT_EQ(shown("fof", R"($distinct(a,b,"c"))"), R"((a != b) & (a != "c") & (b != "c"))");
  EXPECT_EQ(symbol(R"("c")").origin, Origin::kValue);
  EXPECT_EQ(shown("fof", "r(1,a) & 01 != 2 & 3 = n"), R"((r @ "1" @ a) & ("1" != "2") & (3 = n))");
}

TEST_F(TypeChecking, TellsDeclaredAritiesApart) {
  Term formula = last_formula(bench, "tff(t,type,f: ($i * $i) > $o). tff(x,axiom,f(f(a),b)).");
  EXPECT_EQ(bench.show(formula), "'f/2' @ (f @ a) @ b");
}

TEST_F(TypeChecking, ADeclaredDollarWordIsOrdinary) {
  read_problem_text("tff(t,type,$world: $tType). tff(t,type,$here: $world).", bench.bank());
  EXPECT_EQ(shown("tff", "?[W: $world]: W != $here"), "?[Y0: $world]: (Y0 != $here)");
  EXPECT_EQ(symbol("$here").origin, Origin::kInput);
}

TEST_F(TypeChecking, MapsRoles) {
  for (const auto& [name, role] : {std::pair{"lemma", Role::kAxiom},
                                   {"assumption", Role::kHypothesis},
                                   {"question", Role::kConjecture},
                                   {"negated_conjecture", Role::kNegatedConjecture}}) {
    EXPECT_EQ(
        read_problem_text(std::string("fof(x,") + name + ",p).", bench.bank()).formulas[0].role,
        role);
  }
}

using Refusals = std::initializer_list<std::pair<const char*, const char*>>;

void expect_refusals(const char* status, Refusals refusals) {
  for (const auto& [text, cause] : refusals)
    EXPECT_THAT(refusal(kDeclarations + std::string(text)), is_refusal(status, cause)) << text;
}

TEST(Refusals, TypeErrors) {
  expect_refusals(
      "TypeError",
      {
          {"thf(x,axiom,r @ a @ c).", "6:21: `c` is not declared"},
          {"thf(x,axiom,r @ a @ p).", "expected type `$i`, but `p` has type `$o`"},
          {"thf(x,axiom,r @ a).", "has type `$i > $o`"},
          {"thf(x,axiom,p @ a).", "cannot take 1 argument"},
          {"thf(x,axiom,(=) = (=)).", "nothing here tells the type"},
          {"tff(x,axiom,f = f).", "`f` needs 1 more argument"},
          {"tff(x,axiom,all(a)).", "`a` is a term"},
          {"tff(x,axiom,![X: list]: p).", "has arity 1"},
          {"tff(x,axiom,![X: tree]: p).", "`tree` is not declared"},
          {"tff(x,axiom,s(n)).", "`n` has type `$int`"},
          {"tff(x,axiom,$less(n,1.0)).", "`1.0` has type `$real`"},
          {"tff(x,axiom,$less(a,b)).", "takes numbers"},
          {"fof(x,axiom,r(X,a)).", "`X` is not bound"},
          {"fof(x,axiom,s(a) & s(a,b)).", "cannot take 2 arguments"},
          {"fof(x,axiom,p = q).", "compared with `<=>`"},
          {"tff(x,type,a: $int).", "already has type `$i`"},
          {"tff(x,type,$sum: $int).", "built in"},
          {"tff(x,axiom,c: $i).", "the role `type`"},
          {"tff(x,axiom,$let([c: $o, d: $o], c := p, d)).", "has no definition"},
          {"tff(x,axiom,$let(c: $o, [c := p, c := q], c)).", "defined twice"},
          {"tff(x,axiom,$let(c: ($i * $i) > $o, c(X,X) := p, p)).", "distinct variables"},
      });
}

TEST(Refusals, AnUndeclaredSymbolTakesTheBlame) {
  const std::string people =
      "tff(t,type,person: $tType). tff(t,type,mortal: person > $o). tff(t,type,socrates: "
      "person).\n";
  for (const auto& [text, mistake, nearest] : {
           std::tuple{"tff(x,axiom,mortl(socrates)).", "2:13: `mortl` is not declared", "mortal"},
           {"tff(x,axiom,mortal(sokrates)).", "2:20: `sokrates` is not declared", "socrates"},
           {"tff(x,axiom,sokrates = socrates).", "`sokrates` is not declared", "socrates"},
           {"tff(x,axiom,socrates != sokrates).", "`sokrates` is not declared", "socrates"},
           {"tff(x,axiom,mortl). tff(x,axiom,mortl(a)).", "`mortl` is not declared", "mortal"},
           {"tff(x,axiom,![Age: $int]: $less(age,1)).", "`age` is not declared", "Age"},
           {"thf(x,axiom,mortl @ socrates).", "`mortl` is not declared", "mortal"},
           {"thf(x,axiom,true).", "`true` is not declared", "$true"},
           {"tff(x,axiom,![X: persno]: mortal(X)).", "`persno` is not declared", "person"},
           {"tff(x,type,age: person > int).", "`int` is not declared", "$int"},
           {"tff(x,type,id: !>[Any: $tType]: Ayn).", "`Ayn` is not bound", "Any"},
           {"tff(x,axiom,![Man: person,Y]: mortal(Men)).", "`Men` is not bound", "Man"},
           {"tff(x,axiom,$lesseqq(1,2)).", "`$lesseqq` is neither", "$lesseq"},
           {"tff(x,axiom,![X: $reel]: $true).", "`$reel` is neither", "$real"},
           {"tff(x,conjeture,$true).", "`conjeture` is not", "conjecture"},
       }) {
    EXPECT_THAT(
        refusal(people + text),
        testing::AllOf(testing::HasSubstr(mistake), testing::HasSubstr("is " + mention(nearest))));
  }
  expect_refusals("TypeError", {{"tff(x,axiom,n <= 1).", "`$lesseq(a,b)`"},
                                {"tff(x,axiom,n > 1).", "`$greater(a,b)`"},
                                {"fof(x,axiom,not(p)).", "negation is written `~`"},
                                {"tff(x,axiom,$let(c := a, c)).", "has type `$i`"},
                                {"tff(x,axiom,$let([c,d] := a, p)).", "expected a tuple"},
                                {"tff(x,axiom,$let(c := p; c := q, c)).", "defined twice"}});
}

TEST(Refusals, WhatIsNotSupportedIsInappropriate) {
  expect_refusals("Inappropriate",
                  {
                      {"tff(x,axiom,$even(n)).", "`$even` is neither supported nor declared"},
                      {"fof(x,axiom,$$magic).", "`$$magic`"},
                      {"tff(x,axiom,![X: $array]: p).", "`$array`"},
                      {"tff(x,logic,$modal == []).", "logic"},
                      {"fof(x,unknown,p).", "neither to assume"},
                      {"fof(x,interpretation,p).", "neither to assume"},
                      {"thf(x,type,vector: $int > $tType).", "dependent"},
                      {"thf(x,type,c: !>[N: $int]: $o).", "dependent"},
                      {"thf(x,type,c: (!>[A: $tType]: A) > $o).", "front of a declaration"},
                      {"thf(x,type,$int << $rat).", "subtypes"},
                      {"thf(x,axiom,all = all).", "needs 1 type argument"},
                      {"fof(x,axiom,r(1,\"1\")).", "rename it"},
                      {"tff(x,type,f: $o). tff(x,axiom,f | 'f/0').", "rename it"},
                      {"tpi(x,input,p).", "tpi"},
                  });
}

TEST(Refusals, MisspeltRolesAndAbsurdNumbers) {
  expect_refusals("SyntaxError", {{"fof(x,conjeture,p).", "`conjeture` is not one of the roles"},
                                  {"tff(x,axiom,1/0 = 1/1).", "denominator"}});
  expect_refusals("InputError", {{"tff(x,axiom,1E999999 = 1.0).", "exponent"},
                                 {"tff(x,axiom,1E-99999999999999999999 = 1.0).", "exponent"}});
}

TEST_F(TypeChecking, TheWorkbenchComparesClausesUpToVariants) {
  const Step* clause =
      bench.clause("![A: $tType, L: list @ A, X: $i, Y: $i]: ((L = (nil @ A)) | ~ (r @ X @ Y))");
  EXPECT_EQ(clause->literals()[1].left, bench.term("r @ X @ Y", "A: $tType, L: A, X: $i, Y: $i"));
  EXPECT_TRUE(bench.same_clause(
      clause,
      "![Z: $tType, B: $tType, V: $i, U: $i, M: list @ B]: (~ (r @ U @ V) | ((nil @ B) = M))"));
  EXPECT_FALSE(bench.same_clause(
      clause, "![A: $tType, L: list @ A, X: $i]: ((L = (nil @ A)) | ~ (r @ X @ X))"));
  EXPECT_FALSE(bench.same_clause(
      clause, "![L: list @ $i, X: $i, Y: $i]: ((L = (nil @ $i)) | ~ (r @ X @ Y))"));
  const std::array steps{bench.clause("p | q"), bench.clause("$false")};
  EXPECT_TRUE(steps[1]->clause.is_false());
  EXPECT_TRUE(bench.same_clauses(steps, {"$false", "q | p"}));
  EXPECT_STREQ(bench.same_clauses(steps, {"$false", "~ q | p"}).message(),
               "\n     missing: ~ q | p\n  unexpected: p | q");
}

}  // namespace
}  // namespace pride
