"""The modal agent alone: what it decides, and what it leaves to others."""

import itertools
import json
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from test_command_line import pride

ALONE = ["--strategy", "kripke", "--cores", "1", "--work-limit", "50000000"]
SCHEMES = {"D": "[.] p => <.> p", "T": "[.] p => p", "B": "p => [.] <.> p",
           "4": "[.] p => [.] [.] p", "5": "<.> p => [.] <.> p"}
CUBE = {"K": "", "KB": "B", "K4": "4", "K5": "5", "K45": "45", "KB5": "B45", "D": "D", "DB": "DB",
        "D4": "D4", "D5": "D5", "D45": "D45", "T": "DT", "B": "DTB", "S4": "DT4", "S5": "DTB45"}
SPELT_OUT = "fof(goal, conjecture, ![W]: (![V]: (~ r(W,V) | p(V)) => ![V]: (r(W,V) => {})))."
BOX_P = "![U]: (p(U) | ~ r(V,U))"


def modal(system, formula):
    return (f"tff(spec, logic, $modal == [$modalities == $modal_system_{system}])."
            f"tff(goal, conjecture, {formula}).")


def pigeons(count, holes):
    placed = " & ".join("(" + " | ".join(f"[.] p{i}_{j}" for j in range(holes)) + ")"
                        for i in range(count))
    shared = " | ".join(f"([.] p{i}_{j} & [.] p{k}_{j})" for j in range(holes)
                        for i, k in itertools.combinations(range(count), 2))
    return f"<.> ({placed}) => <.> ({shared})"


class ModalAgentTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.problem = self.folder / "problem.p"

    def solve(self, text, *options):
        self.problem.write_text(text)
        done = pride(self.problem, *options)
        self.assertNotIn("BUG", done.stderr)
        return done.stdout

    def assert_shown(self, text, status):
        solution = self.solve(text, *ALONE, "-p")
        self.assertIn(f"status {status} ", solution)
        self.assertIn("status Verified", pride("check", self.problem, "-", text=solution).stdout)
        return solution

    def test_each_scheme_holds_in_just_the_systems_that_contain_it(self):
        for (system, valid), (name, scheme) in itertools.product(CUBE.items(), SCHEMES.items()):
            with self.subTest(system=system, scheme=name):
                self.assert_shown(modal(system, scheme),
                                  "Theorem" if name in valid else "CounterSatisfiable")

    def test_a_loop_serves_as_a_witness(self):
        self.assert_shown(modal("K4", "[.] ([.] p => p) => [.] p"), "CounterSatisfiable")

    def test_it_counts_pigeons(self):
        self.assert_shown(modal("K4", pigeons(13, 12)), "Theorem")
        self.assert_shown(modal("K4", pigeons(7, 7)), "CounterSatisfiable")

    def test_it_goes_by_shapes_and_keeps_a_proof_first_order(self):
        goal = SPELT_OUT.format(BOX_P)
        self.assert_shown(goal, "CounterSatisfiable")
        transitive = "fof(law, axiom, ![C, A, B]: (r(A,C) | ~ (r(B,C) & r(A,B))))."
        self.assertNotIn("thf(", self.assert_shown(transitive + goal, "Theorem"))

    def test_it_gives_up_on_any_other_shape(self):
        for axiom in ["![A, B, C]: ((r(A,B) & r(B,C)) => r(C,A))", "![A, B]: (r(A,B) => s(B,A))",
                      "![A]: ~ r(A,A)", "![A, B]: (r(B,A) => p(B))", "![A, B]: r(A,B)",
                      "![A, B]: (p(A) => p(B))", "![A, B]: A = B", "p(a) & ~ p(b)",
                      "![A]: (r(A,a) => p(A))", "![A]: ?[B]: (r(A,B) & p(A))", "q"]:
            with self.subTest(axiom):
                text = f"fof(other, axiom, {axiom})." + SPELT_OUT.format(BOX_P)
                self.assertIn("status GaveUp ", self.solve(text, *ALONE))

    def test_it_is_left_out_of_other_problems(self):
        def agents(text):
            report = json.loads(self.solve(text, "--json", "--cores", "1"))
            return [agent["name"] for agent in report["agents"]]
        self.assertIn("kripke", agents(modal("K", SCHEMES["T"])))
        self.assertNotIn("kripke", agents("fof(goal, conjecture, r(a,f(a)) => ?[X]: r(a,X))."))

    @unittest.skipUnless(shutil.which("coqc"), "needs coqc")
    def test_coq_accepts_its_proofs(self):
        for system, formula in [("K5", "<.> <.> [.] p => [.] [.] (p | q)"),
                                ("KB5", "<.> [.] (p <=> q) => (p => q)"), ("S5U", SCHEMES["B"])]:
            with self.subTest(system):
                script = self.solve(modal(system, formula), *ALONE, "--proof-format", "coq")
                self.assertIn("Qed.", script)
                (self.folder / "proof.v").write_text(script)
                done = subprocess.run(["coqc", "-q", "proof.v"], cwd=self.folder,
                                      capture_output=True, text=True)
                self.assertEqual((done.returncode, done.stderr), (0, ""))
