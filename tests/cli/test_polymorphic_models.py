"""Models of problems with polymorphism and tuples. PRIDE says where the program is."""

import os
import subprocess
import sys

from model_case import ModelCase
from test_command_line import ROOT

LISTS = """
tff(t, type, list: $tType > $tType).
tff(t, type, nil: !>[A: $tType]: list(A)).
tff(t, type, cons: !>[A: $tType]: ((A * list(A)) > list(A))).
tff(t, type, head: !>[A: $tType]: (list(A) > A)).
tff(t, type, join: !>[A: $tType]: ((list(A) * list(A)) > list(A))).
tff(t, type, p: !>[A: $tType]: (A > $o)).
tff(t, type, q: !>[A: $tType]: (A > $o)).
tff(t, type, below: !>[A: $tType]: ((A * A) > $o)).
tff(t, type, f: !>[A: $tType]: (A > A)).
"""
JOIN = """
tff(a, axiom, ![A: $tType, L: list(A)]: join(A, nil(A), L) = L).
tff(a, axiom, ![A: $tType, X: A, L: list(A), M: list(A)]:
    join(A, cons(A, X, L), M) = cons(A, X, join(A, L, M))).
tff(a, axiom, ![A: $tType, X: A, L: list(A)]: cons(A, X, L) != nil(A)).
"""
WITH_MODEL = {
    "one type has two elements": "tff(c, conjecture, ![A: $tType, X: A, Y: A]: X = Y).",
    "two types differ": """tff(c, conjecture, ![A: $tType, B: $tType]:
        ((![X: A, Y: A]: X = Y) => ![X: B, Y: B]: X = Y)).""",
    "join does not commute": JOIN + """tff(c, conjecture, ![A: $tType, L: list(A), M: list(A)]:
        join(A, L, M) = join(A, M, L)).""",
    "a named type is special": """tff(a, axiom, ![A: $tType, X: A]: (p(A, X) => q(A, X))).
        tff(a, axiom, p($i, a)). tff(c, conjecture, ![X]: q($i, X)).""",
    "an involution is not the identity": """tff(a, axiom, ![A: $tType, X: A]: f(A, f(A, X)) = X).
        tff(c, conjecture, ![A: $tType, X: A]: f(A, X) = X).""",
    "an order is not total": """tff(a, axiom, ![A: $tType, X: A]: below(A, X, X)).
        tff(a, axiom, ![A: $tType, X: A, Y: A]: ((below(A, X, Y) & below(A, Y, X)) => X = Y)).
        tff(c, conjecture, ![A: $tType, X: A, Y: A]: (below(A, X, Y) | below(A, Y, X))).""",
    "a result of any type": """tff(a, axiom, ![A: $tType, L: list(A), M: list(A)]:
        head(A, L) = head(A, M)). tff(c, conjecture, ![X]: head($i, nil($i)) = X).""",
    "a polymorphic definition": """
        thf(t, type, o: !>[A: $tType, B: $tType, C: $tType]: ((B > C) > (A > B) > A > C)).
        thf(d, axiom, ![A: $tType, B: $tType, C: $tType, F: B > C, G: A > B, X: A]:
            ((o @ A @ B @ C @ F @ G @ X) = (F @ (G @ X)))).
        thf(c, conjecture, ![A: $tType, F: A > A, G: A > A]:
            ((o @ A @ A @ A @ F @ G) = (o @ A @ A @ A @ G @ F))).""",
    "a function variable": JOIN + """
        thf(t, type, map: !>[A: $tType, B: $tType]: ((A > B) > (list @ A) > (list @ B))).
        thf(a, axiom, ![A: $tType, B: $tType, F: A > B]:
            ((map @ A @ B @ F @ (nil @ A)) = (nil @ B))).
        thf(a, axiom, ![A: $tType, B: $tType, F: A > B, X: A, L: list @ A]:
            ((map @ A @ B @ F @ (cons @ A @ X @ L)) =
                (cons @ B @ (F @ X) @ (map @ A @ B @ F @ L)))).
        thf(c, conjecture, ![A: $tType, F: A > A, L: list @ A]: ((map @ A @ A @ F @ L) = L)).""",
    "a type argument is a number": "tff(c, conjecture, ![L: list($int)]: L = nil($int)).",
    "a pair is not its mirror": "tff(c, conjecture, ![X, Y]: [X, Y] = [Y, X]).",
    "a function to tuples": """tff(t, type, swap: [$i, $o] > [$o, $i]).
        tff(a, axiom, ![X, Y: $o]: swap([X, Y]) = [Y, X]).
        tff(c, conjecture, ![T: [$i, $o]]: swap(T) != [$true, a]).""",
}
WITHOUT_MODEL = {
    "singletons": "tff(a, axiom, ![A: $tType, X: A, Y: A]: X = Y).",
    "at most three": """tff(a, axiom, ![A: $tType, W: A, X: A, Y: A, Z: A]:
        (W = X | W = Y | W = Z | X = Y | X = Z | Y = Z)).""",
    "all named": "tff(a, axiom, ![A: $tType, X: A, Y: A]: (Y = X | Y = f(A, X))).",
    "embedded": "tff(a, axiom, ![A: $tType, X: A, L: list(A)]: head(A, cons(A, X, L)) = X).",
    "all finite": """thf(a, axiom, ![A: $tType, F: A > A]:
        ((![X: A, Y: A]: (((F @ X) = (F @ Y)) => (X = Y))) => ![Y: A]: ?[X: A]: ((F @ X) = Y))).""",
    "tuples are injective": "tff(a, axiom, a != b & [a, b] = [b, a]).",
    "tuples are pairs": "tff(a, axiom, ?[T: [$i, $i]]: ![X, Y]: T != [X, Y]).",
}
LIST_OF_TWO = """
tff(t, type, one: !>[A: $tType]: list(A)). tff(t, type, two: !>[A: $tType]: list(A)).
tff(d, interpretation, ![A: $tType, L: list(A)]: (L = one(A) | L = two(A))).
"""


class PolymorphicModelsTest(ModelCase):
    declarations = LISTS

    def test_uniform_models_are_found_and_verified(self) -> None:
        self.assert_verified_models(WITH_MODEL)

    def test_no_model_is_claimed_where_some_type_breaks_an_axiom(self) -> None:
        self.assert_no_models(WITHOUT_MODEL)

    def test_the_check_tries_types_that_the_model_does_not_mention(self) -> None:
        meanings = LIST_OF_TWO + """
            tff(m, interpretation, ![A: $tType, X: A]: f(A, X) = X).
            tff(m, interpretation, ![A: $tType, X: A, L: list(A)]: cons(A, X, L) = one(A)).
            thf(m, interpretation, ![A: $tType, L: list @ A]:
                ((head @ A @ L) = (@+[X: A]: $true)))."""
        for name in ("singletons", "at most three", "all named", "embedded"):
            self.assertIn("is false in the model", self.flaw(WITHOUT_MODEL[name], meanings), name)
        self.assertIn("no finite case", self.flaw(WITHOUT_MODEL["all finite"], meanings))

    def test_the_check_tries_each_type_that_has_a_table(self) -> None:
        axiom = "tff(a, axiom, ![A: $tType, X: A]: p(list(A), nil(A)))."
        model = LIST_OF_TWO + """
            tff(t, type, own: !>[A: $tType]: $o).
            tff(m, interpretation, ![A: $tType]: nil(A) = one(A)).
            tff(m, interpretation, ![A: $tType, X: A]: (own(A) | (p(A, X) <=> $true))).
            tff(m, interpretation, p(list($o), one($o)) & ~ p(list($o), two($o)))."""
        guard = "tff(m, interpretation, own(list($o)))."
        self.assertEqual(self.flaw(axiom, model + guard), "")
        self.assertIn("two meanings", self.flaw(axiom, model))
        self.assertIn("is false", self.flaw(axiom, model.replace("= one(A))", "= two(A))") + guard))

    def test_ill_formed_domains_and_definitions_are_rejected(self) -> None:
        goal = "tff(c, conjecture, ![A: $tType, X: A]: p(A, X))."
        for model, reason in [
            ("tff(m, interpretation, ![A: $tType, X: A]: (p(A, X) <=> $false)).", "a new type"),
            ("tff(m, interpretation, ![A: $tType, B: $tType, X: A]: "
             "(p(A, X) <=> ![Y: B]: q(B, Y))).",
             "each of its variables"),
            ("tff(t, type, e: !>[A: $tType]: A). "
             "tff(d, interpretation, ![A: $tType, X: A]: X = e(A)).",
             "cannot have a finite domain"),
            ("tff(t, type, e: list($i)). tff(d, interpretation, ![L: list($i)]: L = e).",
             "all types of its constructor"),
            ("tff(t, type, e: [$i, $i]). tff(d, interpretation, ![T: [$i, $i]]: T = e).",
             "cannot have a finite domain"),
        ]:
            self.assertIn(reason, self.flaw(goal, model), model)

    def test_a_short_hunt_finds_nothing(self) -> None:
        hunt = ROOT / "tests" / "hunt" / "polymorphic" / "hunt.py"
        done = subprocess.run([sys.executable, hunt, os.environ["PRIDE"], "1", "60"],
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
