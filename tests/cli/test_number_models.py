"""Models of problems with numbers. PRIDE says where the program is."""

from model_case import ModelCase

DECLARATIONS = """
tff(t, type, n: $int). tff(t, type, m: $int). tff(t, type, q: $rat). tff(t, type, r: $real).
tff(t, type, f: $int > $int). tff(t, type, p: $int > $o). tff(t, type, hot: $real > $o).
tff(t, type, person: $tType). tff(t, type, ada: person). tff(t, type, bo: person).
tff(t, type, age: person > $int). tff(t, type, boss: person > person).
"""


def axioms(*formulas: str) -> str:
    return "".join(f"tff(a, axiom, {formula}).\n" for formula in formulas)


def goal(formula: str) -> str:
    return f"tff(c, conjecture, {formula}).\n"


WITH_MODEL = {
    "a false product": goal("$product(6,7) = 41"),
    "an equation": axioms("$sum(n,3) = 10"),
    "a third": axioms("$product(3.0,r) = 1.0", "$product(3/1,q) = 2/1"),
    "a function": axioms("f(n) != f(m)", "$lesseq(n,m)", "p(f(n))", "~ p(f(m))"),
    "factors": axioms("$product(n,m) = 91", "$less(1,n)", "$less(n,m)"),
    "a square": axioms("$product(r,r) = 0.25"),
    "division by zero": axioms("$quotient_e(1,0) = 5", "$quotient_e(2,0) = 6",
                               "$remainder_e(1,n) = 7"),
    "rounding": axioms("$round(r) = 2.0", "$greatereq(r,2.5)"),
    "sorts": axioms("![P: person]: $greatereq(age(P),18)",
                    "![P: person]: (boss(P) != P)") + goal("age(ada) = age(bo)"),
    "objects": axioms('g("x") != g("y")', "$less(0,n)"),
    "a counterexample": goal("![X: $int, Y: $int]: $greatereq($product(X,Y),$difference(X,500))"),
    "no half": goal("?[X: $int]: $product(2,X) = 7"),
    "no whole root": goal("?[X: $int]: $product(X,X) = 2"),
    "no least": goal("?[X: $rat]: ![Y: $rat]: $lesseq(X,Y)"),
    "not dense": goal("![X: $int, Y: $int]: ($less(X,Y) => ?[Z: $int]: ($less(X,Z) & $less(Z,Y)))"),
    "a definition": axioms("![X: $int]: f(X) = $product(X,X)") + goal("$less(f(n),100)"),
    "a bound": axioms("![X: $int]: $greatereq(f(X),0)") + goal("f(1) = f(2)"),
    "monotone": axioms("![X: $int, Y: $int]: ($lesseq(X,Y) => $lesseq(f(X),f(Y)))")
    + goal("f(1) = f(5)"),
    "growing": axioms("![X: $int]: $greater(f(X),X)") + goal("f(0) = 1"),
    "a threshold": axioms("![X: $real]: ($greater(X,30.0) => hot(X))") + goal("hot(30.0)"),
    "a range": axioms("![X: $int]: (($lesseq(0,X) & $less(X,9)) => f(X) = $product(X,X))"),
}
WITHOUT_MODEL = {
    "a true product": goal("$product(6,7) = 42"),
    "between integers": axioms("$less(0,n)", "$less(n,1)"),
    "division by zero is a function": axioms("n = 1", "$quotient_e(n,0) != $quotient_e(1,0)"),
    "all reals rational": axioms("![X: $real]: $is_rat(X)"),
    "all reals from rationals": axioms("![X: $real]: ?[Y: $rat]: X = $to_real(Y)"),
    "a real root": goal("?[X: $real]: $product(X,X) = 2.0"),
    "a rational root": axioms("$product(q,q) = 2/1"),
    "finitely many integers": axioms("![X: $int]: ?[P: person]: age(P) = X",
                                     "![P: person]: (P = ada | P = bo)"),
}
NOTHING = "tff(m, interpretation, $true)."


class NumberModelsTest(ModelCase):
    declarations = DECLARATIONS

    def test_models_are_found_and_verified(self) -> None:
        self.assert_verified_models(WITH_MODEL)

    def test_no_model_is_claimed_where_there_is_none(self) -> None:
        self.assert_no_models(WITHOUT_MODEL)

    def test_the_check_evaluates_quantifiers_exactly(self) -> None:
        for formula in [
            "![X: $int]: ($remainder_e(X,2) = 0 | $remainder_e($sum(X,1),2) = 0)",
            "![X: $int]: ?[Y: $int]: ($lesseq($product(3,Y),X) & $less(X,$sum($product(3,Y),3)))",
            "![X: $rat, Y: $rat]: ($less(X,Y) => ?[Z: $rat]: ($less(X,Z) & $less(Z,Y)))",
            "![X: $int]: $greatereq($product(X,X),X)",
            "![X: $int]: (($less(1,X) & $less(X,97)) => $remainder_e(97,X) != 0)",
        ]:
            self.assertEqual(self.flaw(axioms(formula), NOTHING), "", formula)
            self.assertIn("is false", self.flaw(axioms(f"~ {formula}"), NOTHING), formula)

    def test_the_check_decides_nothing_that_it_cannot_evaluate(self) -> None:
        for formula in ["![X: $real]: $is_rat(X)", "![X: $real]: ?[Y: $rat]: X = $to_real(Y)",
                        "![X: $real]: $product(X,X) != 2.0", "$quotient_e(1,0) = 0"]:
            self.assertIn("cannot be evaluated", self.flaw(axioms(formula), NOTHING), formula)

    def test_a_model_cannot_change_arithmetic(self) -> None:
        problem = axioms("$quotient_e(4,2) = 0")
        for meaning in ["![X: $int]: $quotient_e(X,2) = 0", "![X: $int]: $sum(X,0) = 0",
                        "$quotient_e(4,2) = 0", "2 = 0", "![X: $int]: (X = 0 | X = 2)"]:
            self.assertIn("`m`", self.flaw(problem, f"tff(m, interpretation, {meaning})."), meaning)

    def test_a_wrong_witness_shows_nothing(self) -> None:
        problem = goal("![X: $int]: $less(X,10)")
        witness = "tff(t, type, w: $int). tff(m, interpretation, w = {})."
        self.assertEqual(self.flaw(problem, witness.format(10)), "")
        self.assertIn("conjecture is true", self.flaw(problem, witness.format(9)))

    def test_as_text_the_counterexample_has_the_names_of_the_problem(self) -> None:
        text = self.solve(axioms("n = 4") + goal("![Stock: $int]: $sum(Stock,n) != 11"),
                          form="text")
        self.assertIn("Symbols\n  n = 4\n\nWitnesses\n  in c: Stock = 7\n", text)
