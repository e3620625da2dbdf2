"""Tuples, distinct objects, `$distinct` and type variables mean what they say."""

import tempfile
from pathlib import Path

from test_command_line import ProgramTest

BUDGET = ("--cores", "1", "--work-limit", "30000000")
MODAL = ("tff(l, logic, $modal == [$domains == $constant, $designation == $rigid,"
         " $modalities == $modal_system_K]).")


def distinct(count, pattern="k{}"):
    return f"$distinct({','.join(map(pattern.format, range(count)))})"


class BuiltInsTest(ProgramTest):
    def assert_refuted(self, *problems):
        path = Path(self.enterContext(tempfile.TemporaryDirectory())) / "problem.p"
        for text in problems:
            with self.subTest(text[:60] + text[-60:]):
                path.write_text(text)
                answer = self.answer(path, "-p", *BUDGET)
                self.assertIn(answer.status, ["Theorem", "Unsatisfiable"])
                self.assertEqual(self.answer("check", path, "-", text=answer.output).status,
                                 "Verified")

    def test_a_tuple_type_is_a_product(self):
        self.assert_refuted(*(f"tff(c, conjecture, {goal})." for goal in [
            "![X, Y, Z]: ([[X,Y],Z] = [[Y,Z],X] => X = Z)",
            "![A: $tType, X: A, Y: A]: ([X,Y] = [Y,X] => X = Y)",
            "![T: [$i,$i]]: $let([x: $i, y: $i], [x,y] := T, T = [x,y])",
            "![T: [$o,$o]]: ?[P: $o]: (T = [P,$true] | T = [P,$false])",
            "(![X, Y]: X = Y) => (![T: [$i,$i], U: [$i,$i]]: T = U)"]))
        answer = self.answer("-", *BUDGET, text="tff(c, conjecture, ![X, Y]: [X,Y] = [Y,X]).")
        self.assertEqual(answer.status, "CounterSatisfiable")

    def test_every_value_needs_an_element(self):
        self.assert_refuted(
            'tff(t, type, c: $tType). tff(t, type, "r": c). tff(t, type, "g": c).'
            'tff(t, type, "b": c). tff(a, axiom, ?[X: c, Y: c]: ![Z: c]: (Z = X | Z = Y)).',
            'fof(a, axiom, p("a", "b")). fof(c, conjecture, ![X]: ?[Y]: X != Y).',
            "fof(a, axiom, p(1) & p(2)). fof(b, axiom, ![X, Y]: X = Y).",
            "tff(a, axiom, ![X: $real, Y: $real, Z: $real]: (X = Y | Y = Z | X = Z)).",
            f"fof(a, axiom, {distinct(1500)}). fof(b, axiom, ![X]: (X = a | X = b | X = c)).")

    def test_a_wide_distinct_in_any_place(self):
        wide = distinct(100)
        facts = "".join(f"fof(f, axiom, p(k{n}))." for n in range(100))
        objects = distinct(100, '"{}"')
        self.assert_refuted(
            f"fof(a, axiom, {wide}). {facts} fof(c, conjecture, k3 != k77).",
            f"fof(a, axiom, {wide}). fof(c, conjecture, {distinct(90)}).",
            f"fof(a, axiom, k3 = k77). fof(c, conjecture, ~ {wide}).",
            f"fof(a, axiom, ![X]: (q(X) => {distinct(100, 'f{}(X)')}))."
            "fof(c, conjecture, q(a) => f3(a) != f77(a)).",
            f"fof(c, conjecture, {objects}).",
            f"{MODAL} tff(a, axiom, {wide}). tff(c, conjecture, [.] (k3 != k77)).")

    def test_names_that_occur_nowhere_else_cost_no_search(self):
        self.assert_refuted(f"fof(a, axiom, {distinct(100_000)}). fof(c, conjecture, k3 != k777).")
        text = f"fof(a, axiom, {distinct(1500)}). fof(c, conjecture, k3 != other)."
        self.assertEqual(self.answer("-", *BUDGET, text=text).status, "CounterSatisfiable")

    def test_a_proof_may_cite_a_distinct_as_its_disequations(self):
        def conjunction(parts):
            if len(parts) <= 32:
                return f"({' & '.join(parts)})"
            return f"({conjunction(parts[:len(parts) // 2])} & " \
                   f"{conjunction(parts[len(parts) // 2:])})"

        path = Path(self.enterContext(tempfile.TemporaryDirectory())) / "problem.p"
        path.write_text(f"fof(a, axiom, {distinct(70)}). fof(b, axiom, k3 = k9).")
        pairs = conjunction([f"k{m} != k{n}" for m in range(70) for n in range(m + 1, 70)])
        proof = (f"fof(s1, axiom, {pairs}, file(here, a)). fof(s2, axiom, k3 = k9, file(here, b))."
                 "fof(s3, plain, $false, inference(resolution, [status(thm)], [s1, s2])).")
        self.assertEqual(self.answer("check", path, "-", text=proof).status, "Verified")

    def test_a_type_variable_ranges_over_all_types(self):
        self.assert_refuted(
            "tff(a, axiom, ![A: $tType, X: A, Y: A]: X = Y).",
            "tff(a, axiom, ![A: $tType, X: A, Y: A, Z: A]: (X = Y | Y = Z | X = Z)).",
            "tff(a, axiom, ![A: $tType]: ?[X: A, Y: A, Z: A]: $distinct(X, Y, Z)).",
            "thf(a, axiom, ![A: $tType, F: A > A]: ?[X: A]: ((F @ X) = X)).",
            "thf(a, axiom, ![A: $tType, B: $tType]: ?[F: A > B]: ![X: A, Y: A]:"
            " (((F @ X) = (F @ Y)) => (X = Y))).")
