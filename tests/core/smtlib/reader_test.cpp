#include "core/smtlib/script.hpp"
#include "tests/support/reading.hpp"

namespace pride::smtlib {
namespace {

constexpr const char* kPreamble =
    "(declare-sort U 0) (declare-const a U) (declare-const n Int) (declare-const x Real)"
    "(declare-const p Bool) (declare-const q Bool) (declare-fun f (U U) U)\n";

Problem problem_of(Workbench& bench, const std::string& commands) {
  SyntaxTree tree;
  const Script script =
      read_script(tree, tree.add_file("script", kPreamble + commands), bench.meter());
  tree.statements() = script.queries.back().statements(tree);
  return check_problem(tree, bench.bank());
}

std::string refusal_of_script(const std::string& commands) {
  Workbench bench;
  return refusal_of([&] { problem_of(bench, commands); });
}

TEST(Script, IsKnownByItsStart) {
  for (const char* text : {"(assert p)", " ; fof(a,axiom,p).\n( set-logic ALL)", "; nothing"})
    EXPECT_TRUE(is_script(text)) << text;
  for (const char* text : {"", "fof(a,axiom,p).", "% (assert p)", "(* comment *)"})
    EXPECT_FALSE(is_script(text)) << text;
}

TEST(Reader, TermsMeanWhatTheStandardSays) {
  for (const auto& [term, formula] : {
           std::pair{"(=> p q p)", "(p & q) => p"},
           {"(xor p q p)", "(p <~> q) <~> p"},
           {"(< 1 n 3)", "$less(1,n) & $less(n,3)"},
           {"(= (- n 1 2) (- 3))", "$difference(n,$sum(1,2)) = -3"},
           {"(= (div n 2 3) (mod n 0))", "$quotient_e($quotient_e(n,2),3) = $remainder_e(n,0)"},
           {"(= (+ n x 1) (/ 1 2))", "$sum($sum($to_real(n),x),1.0) = $quotient(1.0,2.0)"},
           {"((_ divisible 3) (abs n))", "$remainder_e($ite($less(n,0),$uminus(n),n),3) = 0"},
           {"(let ((p q) (q p)) (=> p q))", "q => p"},
           {"(forall ((y U)) (let ((z y)) (exists ((y U)) (! (= y z) :pattern ((f y y))))))",
            "![Y: 'U']: ?[Z: 'U']: Z = Y"},
           {"(= (@ (lambda ((y U)) (f y y)) |a|) ((f a) a))", "f(a,a) = f(a,a)"},
       }) {
    Workbench bench;
    Term read = problem_of(bench, std::string("(assert ") + term + ')').formulas.back().formula;
    EXPECT_EQ(read, last_formula(bench, std::string("tff(x,axiom,") + formula + ").")) << term;
  }
}

TEST(Reader, NoChainOfDefinitionsGrowsExponentially) {
  std::string definitions = "(define-fun g0 ((y U)) U y)";
  for (int i = 0; i < 100; ++i) {
    const std::string call = "(g" + std::to_string(i) + " y)";
    definitions += "(define-fun g" + std::to_string(i + 1) + " ((y U)) U (f " + call + call + "))";
  }
  const std::string lets =
      repeated("(let ((y (f y y))) ", 100) + "(= y (g100 a))" + repeated(")", 100);
  Workbench bench;
  for (const InputFormula& input :
       problem_of(bench, definitions + "(assert (forall ((y U)) " + lets + "))").formulas)
    EXPECT_LT(input.formula->size, 1000) << input.name;
}

TEST(Reader, RefusesWithAPlaceAndACause) {
  for (const auto& [commands, status, cause] : {
           std::tuple{"(assert (and p q)", "SyntaxError",
                      "script:2:1: this bracket is never closed"},
           {"(assert p))", "SyntaxError", "2:11: this bracket closes nothing"},
           {"(asert p)", "SyntaxError", "the nearest is `assert`"},
           {"(assert p q)", "SyntaxError", "expected `(assert TERM)`"},
           {"(assert |p)", "SyntaxError", "this bar is never closed"},
           {"(assert (= x 1.))", "SyntaxError", "is no number"},
           {"(assert (let ((y p) (y q)) y))", "SyntaxError", "bound twice"},
           {"(assert (or p n))", "TypeError",
            "2:15: expected the sort `Bool`, but `n` has the sort `Int`"},
           {"(assert (= n (div x 2)))", "TypeError", "`x` has the sort `Real`"},
           {"(assert (= a (f a)))", "TypeError", "`f` takes 2 arguments, and not 1"},
           {"(assert (= a (ff a a)))", "TypeError",
            "`ff` is not declared; the nearest name is `f`"},
           {"(assert (= n -1))", "TypeError", "`(- 1)`"},
           {"(declare-const b int)", "TypeError", "the nearest is `Int`"},
           {"(declare-const a Int)", "TypeError", "already a function `a`"},
           {"(push) (define-fun r () Bool p) (pop) (assert r)", "TypeError", "`r` is not declared"},
           {"(declare-datatype S ((s (next S))))", "TypeError", "no finite value"},
           {"(declare-datatype T ((t) (u))) (assert (match t ((t p))))", "TypeError",
            "no case for `u`"},
           {"(push 2) (pop 3)", "InputError", "more than was pushed"},
           {"(declare-const b (_ BitVec 8))", "Inappropriate", "bit vectors"},
           {"(assert (= #x0f #x0f))", "Inappropriate", "bit vectors"},
           {"(declare-const b Float32)", "Inappropriate", "floating-point"},
           {"(assert (= n (str.len \"a\")))", "Inappropriate", "strings"},
           {"(declare-datatype T ((t) (u (v (Array T Bool)))))", "Inappropriate", "recur only"},
       }) {
    EXPECT_THAT(refusal_of_script(commands), is_refusal(status, cause));
  }
}

}  // namespace
}  // namespace pride::smtlib
