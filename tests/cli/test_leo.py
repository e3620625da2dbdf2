"""pride in the place of Leo-III."""

import json
import os
import re
import shutil
import subprocess

from test_command_line import ROOT, THEOREM, pride
from test_external_provers import ExternalTest

SLEDGEHAMMER = ROOT / "tests" / "cli" / "sledgehammer.p"
CONSISTENT = THEOREM + " cnf(denial, negated_conjecture, ~p(b))."
INCONSISTENT = "fof(a, axiom, p). fof(b, axiom, ~p). fof(goal, conjecture, q)."
MODAL = """
tff(logic, logic, $modal == [$domains == $constant, $designation == $rigid,
                             $modalities == $modal_system_{system}]).
tff(necessary, hypothesis, [.] p). tff(not_actual, hypothesis, ~p).
tff(goal, conjecture-global, p | ~p)."""


class SledgehammerTest(ExternalTest):
    def test_its_command_line_gives_a_proof_that_names_the_facts(self) -> None:
        (self.folder / "leo3").symlink_to(os.environ["PRIDE"])
        for cvc, e, switches, warnings in [
            (shutil.which("cvc5"), shutil.which("eprover"), "", 0),
            ("", "", "--nleq --naeq", 2),
            ("", f"{self.folder}/eprover", "", 2),
        ]:
            with self.subTest(cvc=cvc, e=e):
                done = subprocess.run(
                    [str(self.folder / "leo3"), str(SLEDGEHAMMER), "--atp", f"cvc={cvc}",
                     "--atp", f"e={e}", "-p", "-t", "30", *switches.split()],
                    capture_output=True, text=True)
                self.assertRegex(done.stdout, r"(?s)\A% SZS status Theorem for .*\n"
                                 r"% SZS output start Refutation .*% SZS output end Refutation ")
                self.assertEqual(set(re.findall(r"file\('[^']*',(\w+)\)", done.stdout)),
                                 {"fact_0_rev__rev__ident", "fact_2_rev__map", "conj_0", "conj_1"})
                self.assertEqual(done.stderr.count("warning"), warnings)
                self.assertEqual(done.returncode, 0)


class TaskTest(ExternalTest):
    def test_checks_stop_where_they_say(self) -> None:
        for text, statuses in [("thf(a, axiom, p", ["SyntaxError"] * 3),
                               ("thf(a, axiom, p).", ["Success", "TypeError", "TypeError"]),
                               (THEOREM, ["Success"] * 3)]:
            self.assertEqual([self.answer("-", flag, text=text).status
                              for flag in ["--syntaxcheck", "--typecheck", "--toTHF"]], statuses)

    def test_a_problem_in_thf_keeps_its_status(self) -> None:
        output = self.answer("-", "--toTHF", text=THEOREM).output
        self.assertNotRegex(output, r"(?m)^(?!thf|%|$)")
        self.assertEqual(self.answer("-", text=output).status, "Theorem")

    def test_tasks_exclude_each_other(self) -> None:
        self.assertEqual(self.answer("-", "--toTHF", "--typecheck").status, "UsageError")

    def check_consistency(self, text: str, solution: str) -> str:
        problem = self.write("problem.p", text)
        return pride("check", problem, "-", "--consistency-only", text=solution).stdout

    def test_consistency_ignores_the_goal(self) -> None:
        agents = [{"name": "finder", "kind": "model"}]
        finder = self.write("finder.json", json.dumps({"version": 1, "agents": agents}))
        for text, status in [(CONSISTENT, "Satisfiable"), (INCONSISTENT, "Unsatisfiable"),
                             (MODAL.format(system="K"), "Satisfiable"),
                             (MODAL.format(system="T"), "Unsatisfiable")]:
            with self.subTest(text):
                self.assertEqual(self.answer("-", "--consistency-only", text=text).status, status)
                portfolio = str(finder) if status == "Satisfiable" else "default"
                answer = self.answer("-", "--consistency-only", "-p", "--portfolio", portfolio,
                                     text=text)
                self.assertIn("status Verified", self.check_consistency(text, answer.output))

    def test_a_proof_of_the_goal_shows_no_inconsistency(self) -> None:
        proof = self.answer("-", "-p", text=THEOREM).output
        self.assertIn("status FailedVerified", self.check_consistency(THEOREM, proof))
