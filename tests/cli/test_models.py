"""Printing, drawing and checking models, from the outside. PRIDE says where the program is."""

import json
import tempfile
import unittest
from pathlib import Path

from model_case import ModelCase
from test_command_line import CASES, pride

BARCAN = CASES.parents[1] / "examples" / "barcan.p"
GROWING = "$modal == [$domains == $cumulative, $modalities == $modal_system_K]"
FINDER = {"name": "finder", "kind": "model"}


class ModelsTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def solve(self, problem: Path, *arguments: str, agents: object = (FINDER,)) -> str:
        portfolio = self.folder / "portfolio.json"
        portfolio.write_text(json.dumps({"version": 1, "agents": agents}))
        done = pride(problem, "--portfolio", portfolio, "--cores", "1", *arguments)
        self.assertNotIn("BUG", done.stderr)
        return done.stdout

    def save(self, text: str) -> Path:
        problem = self.folder / "problem.p"
        problem.write_text(text)
        return problem

    def assert_verified(self, problem: Path, model: str, *arguments: str) -> None:
        self.assertIn(f"% SZS output start FiniteModel for {problem.name}\n", model)
        done = pride("check", problem, "-", *arguments, text=model)
        self.assertEqual((done.stdout, done.returncode),
                         (f"% SZS status Verified for {problem.name}\n", 0), done.stderr)

    def test_only_cases_that_have_a_model_get_one_and_it_is_verified(self) -> None:
        verified = 0
        for problem in sorted(CASES.glob("*.p")):
            model = self.solve(problem, "-p", "--work-limit", "1000000")
            if "SZS output start" in model:
                self.assertIn(f": {model.split()[3]}\n", problem.read_text(), problem.name)
                self.assert_verified(problem, model)
                verified += 1
        self.assertGreater(verified, 8)

    def test_a_model_is_in_the_dialect_of_its_problem(self) -> None:
        for dialect, text in [
            ("fof", 'cnf(a, axiom, p("i_1") | p(X)). cnf(b, axiom, ~ p(c)).'),
            ("tff", "tff(t, type, 'a b': $tType). tff(t, type, element_1: ('a b' * $o) > 'a b')."
                    "tff(c, conjecture, ![X: 'a b']: element_1(X, $true) = X)."),
            ("thf", "thf(t, type, i_1: ($i > $i) > $i). thf(c, conjecture, ![F: $i > $i, X: $i]:"
                    "((i_1 @ F) = (F @ X)))."),
        ]:
            problem = self.save(text)
            model = self.solve(problem, "-p")
            self.assertIn(f"{dialect}(domain_1, interpretation-domains,", model)
            self.assert_verified(problem, model)

    def test_a_tampered_model_is_rejected(self) -> None:
        problem = self.save("fof(fact, axiom, p(a)). fof(goal, conjecture, p(b)).")
        model = self.solve(problem, "-p")
        for old, new, reason in [('a = "i_1"', 'a = "i_2"', "`fact` is false"),
                                 ("~ p", "p", "the conjecture is true"),
                                 (' | (X0 = "i_2")', "", 'does not interpret `"i_2"`')]:
            done = pride("check", problem, "-", text=model.replace(old, new))
            self.assertEqual((done.stdout.split()[3], done.returncode), ("FailedVerified", 1))
            self.assertIn(reason, done.stderr)

    def test_a_modal_countermodel_speaks_of_worlds(self) -> None:
        model = self.solve(BARCAN, "-p", "--logic", GROWING)
        self.assertRegex(model, r"% world_1 \(current\)\n%   accessible: .*world_2\n"
                                r"%   exists: i_\d\n(%   holds: .*\n)?"
                                r"% world_2\n%   accessible: .*\n%   exists: i_1, i_2\n"
                                r"%   holds: material\(i_\d\)\n")
        self.assert_verified(BARCAN, model, "--logic", GROWING)
        self.assertIn("FailedVerified", pride("check", BARCAN, "-", text=model).stdout)

    def test_the_graph_has_worlds_and_shows_names_as_they_are(self) -> None:
        problem = self.save(
            "tff(s, logic, $modal == [$modalities == $modal_system_K])."
            """tff(a, axiom, 'R&lt;"D'). tff(c, conjecture, [#a] q => [#b] q).""")
        graph = self.solve(problem, "--proof-format", "dot")
        self.assertIn(r"""[label="world_1 (current)\nholds: 'R&amp;lt;\"D'""", graph)
        self.assertRegex(graph, r'w1 -> w1 \[label=" accessible_b\\l"\];')

    def test_a_model_is_waited_for_only_if_it_is_to_be_printed(self) -> None:
        problem = self.save("fof(fact, axiom, p(a)). fof(goal, conjecture, p(b)).")
        agents = [{"name": "saturator", "share": 100}, FINDER]
        self.assertIn("winner: saturator", self.solve(problem, "--statistics", agents=agents))
        self.assert_verified(problem, self.solve(problem, "-p", agents=agents))

    def test_an_answer_with_no_finite_model_stands(self) -> None:
        problem = self.save("cnf(a, axiom, s(X) != s(Y) | X = Y). cnf(b, axiom, s(X) != zero).")
        self.assertEqual(self.solve(problem, "-p", agents=[{"name": "saturator"}, FINDER]),
                         "% SZS status Satisfiable for problem.p\n")


class ManyNamesTest(ModelCase):
    NAMES = "$distinct(" + ",".join(f"k{number}" for number in range(3000)) + ")"
    FEWER = "$distinct(" + ",".join(f"k{number}" for number in range(65)) + ")"

    def test_a_wide_distinct_gets_a_verified_model(self) -> None:
        self.assert_verified_models({
            "assumed": f"tff(a, axiom, {self.NAMES}). tff(a, axiom, p(k1)). "
                       "tff(c, conjecture, p(k2)).",
            "denied": f"tff(c, conjecture, {self.FEWER}).",
            "with numbers": f"tff(a, axiom, {self.FEWER}). tff(c, conjecture, $less(2,1)).",
        })

    def test_no_two_names_share_an_element(self) -> None:
        problem = f"tff(a, axiom, {self.FEWER})."
        self.assert_no_models({"equal": problem + "tff(a, axiom, k3 = k64)."})
        model = self.solve(problem)
        self.assertIn("is false", self.flaw(problem, model.replace("k64 = i_65", "k64 = i_1")))
