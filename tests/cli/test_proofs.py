"""Checking and drawing proofs, from the outside. PRIDE says where the program is."""

import re
import tempfile
import unittest
from pathlib import Path

from test_command_line import CASES, pride

CANTOR = CASES / "cantor_surjective.p"


class ProofsTest(unittest.TestCase):
    def test_the_proof_of_each_case_is_verified(self) -> None:
        verified = 0
        for problem in sorted(CASES.glob("*.p")):
            proof = pride(problem, "-p", "--cores", "1", "--work-limit", "5000000").stdout
            if "SZS output start" in proof:
                done = pride("check", problem, "-", text=proof)
                self.assertEqual((done.stdout, done.returncode),
                                 (f"% SZS status Verified for {problem.name}\n", 0), done.stderr)
                verified += 1
        self.assertGreater(verified, 10)

    def test_the_inverse_of_an_injection_keeps_a_proof_first_order(self) -> None:
        problem = ("cnf(injective, axiom, f(X) != f(Y) | X = Y)."
                   "cnf(same, axiom, f(f(a)) = f(f(b))). cnf(differ, axiom, a != b).")
        proof = pride("-", "-p", "--verify", "--cores", "1", "--set", "injectivity=true",
                      text=problem).stdout
        self.assertIn("inference(injectivity", proof)
        self.assertNotIn("thf(", proof)

    def test_a_bad_step_is_named_and_located(self) -> None:
        solution = Path(self.enterContext(tempfile.TemporaryDirectory())) / "solution"
        solution.write_text("fof(s1, axiom, p, file(here, fact)).\n"
                            "fof(s2, plain, $false, inference(magic, [status(thm)], [s1])).\n")
        done = pride("check", "-", solution, text="fof(fact, axiom, p).")
        self.assertEqual((done.stdout, done.returncode),
                         ("% SZS status FailedVerified for stdin\n", 1))
        self.assertIn(f"{solution}:2:5: step `s2`: it does not follow", done.stderr)

    def test_bad_input_and_usage(self) -> None:
        for status, arguments in [
            ("SyntaxError", ["check", str(CANTOR), "-"]),
            ("InputError", ["check", str(CANTOR), str(CASES / "missing")]),
            ("UsageError", ["check", str(CANTOR)]),
            ("UsageError", ["check", "-", "-"]),
            ("UsageError", [str(CANTOR), "--proof-format", "svg"]),
        ]:
            done = pride(*arguments, text="thf(")
            self.assertEqual((done.stdout.split()[3], done.returncode), (status, 2), arguments)

    def test_verifying_changes_nothing_about_a_good_run(self) -> None:
        arguments = ["-", "-p", "--cores", "1"]
        done = pride(*arguments, "--verify", text=CANTOR.read_text())
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertEqual(done.stdout, pride(*arguments, text=CANTOR.read_text()).stdout)

    def test_the_graph_has_the_steps_of_the_proof_and_their_agents(self) -> None:
        arguments = ["-", "--cores", "1", "--statistics"]
        problem = 'fof(all, axiom, ![X]: p(X)). fof(goal, conjecture, p("a")).'
        proof = pride(*arguments, "-p", text=problem).stdout
        graph = pride(*arguments, "--proof-format", "dot", text=problem).stdout
        steps = re.findall(r"(?m)^(?:cnf|fof)\((s\d+),", proof)
        self.assertEqual(re.findall(r'(?m)^  (s\d+) \[label="(?:[^"\\]|\\.)*"[],]', graph), steps)
        self.assertEqual(set(re.findall(r"(s\d+) -> ", graph)), set(steps[:-1]))
        [winner] = re.findall(r"% winner: (.+)", graph)
        self.assertIn(f"({winner})\\n$false", graph)
