"""Values against false goals, and what their check refuses."""

from induction_case import (ADDITION, EVALUATOR, LISTS, NATURALS, PEANO, InductionCase, law,
                            status_in)
from test_command_line import ROOT, pride

REFUTED = ("Satisfiable", "CounterSatisfiable")
IDEMPOTENT = "thf(goal, conjecture, ![X: n]: ((add @ X @ X) = X)).\n"
ANY_FALSEHOOD = "(declare-const b Bool) (assert b) (check-sat)"


def values(*equations, types=()):
    return "".join([*(f"thf(t, type, {typing}).\n" for typing in types),
                    *(f"thf(v, interpretation-herbrand, {one}).\n" for one in equations)])


class SearchTest(InductionCase):
    def test_false_goals(self):
        problems = {
            "lists": LISTS + law("(xs List)", "(= (reverse xs) xs)"),
            "a condition": NATURALS + law("(n Nat)", "(=> (even n) (even (half n)))"),
            "an axiom of induction": ADDITION + PEANO + IDEMPOTENT,
            "one of two conjectures": ADDITION + PEANO + IDEMPOTENT
            + "thf(other, conjecture, (add @ z @ z) = z).",
            "a type variable": """(declare-datatype L (par (a) ((nil) (cons (hd a) (tl (L a))))))
                (prove (par (a) (forall ((x a) (y a) (l (L a))) (= (cons x l) (cons y l)))))""",
            "a modal logic": """thf(k, logic, $modal == [$domains == $constant, $terms == $global,
                $designation == $rigid, $modalities == $modal_system_K]).
                thf(t, type, p: $o). thf(goal, conjecture, p)."""}
        for name, text in problems.items():
            with self.subTest(name):
                self.assertIn("interpretation-herbrand", self.solution(text, REFUTED, [EVALUATOR]))

    def test_the_example(self):
        done = pride(ROOT / "examples/wrong_sort.smt2", "--cores", "1", "--work-limit", "30000000")
        self.assertTrue(done.stdout.startswith("sat\n"))
        self.assertRegex(done.stdout, r"define-fun input \(\) List \(cons (\d+) \(cons \1 nil\)\)")

    def test_get_value(self):
        done = self.solve(NATURALS + """(declare-const n Nat)
            (assert (= (add n n) (succ (succ zero)))) (check-sat) (get-value (n))""")
        self.assertIn("(n (succ zero))", done.stdout)

    def test_a_recursion_that_may_not_end_gives_a_remark(self):
        definitions = {
            "past its base": "((n Int)) List (ite (= n 0) nil (cons n (f (- n 1))))",
            "away from its base": "((n Int)) List (ite (<= n 0) nil (cons n (f (+ n 1))))",
            "a bound that flees":
                "((m Int) (n Int)) List (ite (< m n) (cons m (f (+ m 1) (+ n 1))) nil)",
            "a swap": "((a List) (b List)) Int (ite (= a nil) 0 (+ 1 (f b a)))",
            "there and back": """((a List) (b List)) Int
                (match a ((nil 0) ((cons x rest) (+ 1 (f (cons x b) rest)))))""",
            "the tail of nil": "((a List)) Int (+ 1 (f (tail a)))"}
        for name, definition in definitions.items():
            with self.subTest(name):
                text = f"{LISTS}(define-fun-rec f {definition}){ANY_FALSEHOOD}"
                done = self.solve(text, agents=[EVALUATOR])
                self.assertEqual(status_in(done), "GaveUp")
                self.assertIn("the recursion of `f` may not end", done.stderr)


class CheckTest(InductionCase):
    def test_only_a_counterexample_passes(self):
        text = ADDITION + PEANO + IDEMPOTENT
        self.assertEqual(self.flaw(text, values("w = (s @ z)", types=["w: n"])), "")
        for reason, model in {
                "no counterexample": values("w = z", types=["w: n"]),
                "no witness": values("$true"),
                "made of constructors": values("w = e", types=["w: n", "e: n"]),
                "leaves no choice": values("z = (s @ z)")}.items():
            with self.subTest(reason):
                self.assertIn(reason, self.flaw(text, model))

    def test_other_axioms_must_be_shown_to_hold(self):
        model = values("w = (s @ z)", types=["w: n"])
        for name, axiom in {
                "an overlap": "![X: n]: ((add @ X @ X) = X)",
                "a collapse": "![X: n]: ((s @ (s @ X)) = (s @ X))",
                "too strong an induction": "![P: n > $o]: ((P @ z) => (![X: n]: (P @ X)))",
                "fewer cases": "![X: n]: (X = z)"}.items():
            with self.subTest(name):
                text = f"{ADDITION}{PEANO}thf(more, axiom, {axiom}).{IDEMPOTENT}"
                self.assertIn("do not settle", self.flaw(text, model))

    def test_a_datatype_has_no_room_for_distinct_objects(self):
        text = """fof(two, axiom, ![X]: (X = a | X = b)).
                  fof(pigeons, conjecture, c = d | d = e | c = e)."""
        self.assertIn("made of its constructors",
                      self.flaw(text, values('c = "x"', 'd = "y"', 'e = "z"')))
