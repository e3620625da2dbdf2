"""pride under the names of other provers, with the commands and parsing rules of their callers."""

import os
import re
import subprocess
from pathlib import Path
from unittest import mock

from test_command_line import ENDLESS, ROOT, THEOREM
from test_external_provers import ExternalTest
from test_plain_proofs import steps_of

STAND_INS = Path(os.environ["PRIDE"]).parent / "stand-ins"
FACTS = """
fof('Lib.used', axiom, ![X]: (p(X) => q(X))). fof('idle', axiom, r). fof('h', axiom, p(a)).
fof('HAMMER_GOAL', conjecture, q(a))."""
LEAN_AUTO = """
thf(p, type, p: $i > $o). thf(a, type, a: $i).
thf(fact0, axiom, ![X: $i]: (p @ X)). thf(fact1, axiom, a = a). thf(fact2, axiom, ~ (p @ a))."""


def run(command, text=""):
    program, *arguments = command.split()
    return subprocess.run([STAND_INS / program, *arguments], input=text, capture_output=True,
                          text=True)


class StandInTest(ExternalTest):
    def test_sledgehammer_can_read_every_step_and_finds_each_fact(self):
        problem = ROOT / "tests/cli/sledgehammer.p"
        proof = run(f"leo3 {problem} -p -t 30").stdout
        steps = steps_of(proof)
        self.assertEqual(steps[-1][3], "$false")
        self.assertNotRegex(proof, r"introduced\(.*,\[\]\)\)\.")
        for _, name, _, formula, source in steps:
            if source.startswith("file("):
                self.assertTrue(source.endswith(f",{name})"))
                self.assertIn(formula, problem.read_text())

    def test_coqhammer_finds_the_axioms_in_the_output_of_e(self):
        problem = self.write("facts.p", FACTS)
        output = run("eprover -s --cpu-limit=5 --auto-schedule -R --print-statistics -p "
                     f"--tstp-format {problem}").stdout
        self.assertTrue(output.startswith(
            "# SZS status Theorem\n# SZS output start CNFRefutation\n"))
        leaves = [line.split(", ") for line in output.splitlines() if "file('" in line]
        self.assertEqual({parts[-1] for parts in leaves if parts[1] == "axiom"},
                         {"'Lib.used')).", "'h'))."})

    def test_coqhammer_finds_the_axioms_in_the_output_of_vampire(self):
        problem = self.write("facts.p", FACTS)
        output = run(f"vampire --mode casc -t 5 --proof tptp --output_axiom_names on "
                     f"{problem}").stdout
        self.assertIn("% SZS status Theorem", output)
        self.assertEqual({line.split(",")[-1] for line in output.splitlines() if "file('" in line},
                         {"'Lib.used')).", "'h')).", "'HAMMER_GOAL'))."})

    def test_lean_auto_finds_the_facts_by_the_names_of_steps(self):
        for command in ["eprover --tstp-format --cpu-limit=5",
                        "vampire --mode casc --time_limit 5s",
                        "zipperposition -i=tptp -o=tptp --mode=ho-competitive -t=5"]:
            output = run(command, LEAN_AUTO).stdout
            self.assertIn("SZS status Unsatisfiable", output)
            self.assertCountEqual(re.findall(r"(?m)^thf\((fact\d)", output), ["fact0", "fact2"])

    def test_statuses_are_spelt_as_each_prover_does(self):
        contradictory = "fof(a, axiom, p & ~p). fof(goal, conjecture, q)."
        for command, text, line, exit_status in [
            ("leo3 - -t 5", contradictory, "% SZS status Theorem for stdin", 0),
            ("eprover", contradictory, "# SZS status Theorem", 0),
            ("eprover", "fof(goal, conjecture, q).", "# SZS status CounterSatisfiable", 1),
            (f"eprover --cpu-limit 0.1 {ENDLESS}", "", "# SZS status ResourceOut", 7),
            ("eprover", "fof(", "# SZS status SyntaxError", 3),
            ("eprover --no-such-flag", THEOREM, "# SZS status UsageError", 3),
            ("vampire --mode", THEOREM, "% SZS status UsageError for unknown", 2),
            (f"vampire -t 0.1 --input_file {ENDLESS}", "",
             f"% SZS status Timeout for {ENDLESS.name}", 1),
        ]:
            done = run(command, text)
            self.assertEqual((done.stdout.splitlines()[0], done.returncode), (line, exit_status))

    def test_the_version_is_that_of_pride(self):
        for link in STAND_INS.iterdir():
            self.assertRegex(run(f"{link.name} --version").stdout, r"^pride [\d.]+\n$")

    def test_a_stand_in_is_never_called_as_an_external_prover(self):
        answer = self.answer("-", "--atp", f"e={STAND_INS}/eprover", text=THEOREM)
        self.assertIn("is left out", answer.complaint)
        with mock.patch.dict(os.environ, PATH=f"{STAND_INS}:{os.environ['PATH']}"):
            answer = self.answer("-", "--atp", "e", "--atp", "vampire", text=THEOREM)
        self.assertEqual(re.findall(r"prover `(\w+)` is left out", answer.complaint), ["vampire"])
