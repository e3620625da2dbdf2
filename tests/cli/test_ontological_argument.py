"""Scott's argument and modal collapse, in one step each and with the default portfolio."""

import itertools
import random
import tempfile
from pathlib import Path

from test_command_line import ROOT, ProgramTest

EXAMPLE = ROOT / "examples" / "ontological_argument.p"
COLLAPSE = "thf(collapse, conjecture, ![A: $o]: (A => [.] A))"
LIMITS = ["--cores", "1", "--work-limit", "30000000"]


def shuffled(statements, seed):
    declarations = [text for text in statements if ", type," in text]
    formulas = [text for text in statements if text not in declarations]
    random.Random(seed).shuffle(formulas)
    return ".\n".join([*declarations, *formulas, ""])


class OntologicalArgumentTest(ProgramTest):
    def test_both_theorems_follow_from_symmetry_in_any_order(self):
        path = Path(self.enterContext(tempfile.TemporaryDirectory())) / "problem.p"
        _, *axioms, goal, _ = EXAMPLE.read_text().split(").\n")
        cases = itertools.product([goal + ")", COLLAPSE], ["KB", "S5"])
        for seed, (conjecture, system) in enumerate(cases):
            with self.subTest(conjecture=conjecture, system=system):
                path.write_text(shuffled([*(axiom + ")" for axiom in axioms), conjecture], seed))
                answer = self.answer(path, "--logic", system, *LIMITS, "-p")
                self.assertEqual(answer.status, "Theorem")
                verdict = self.answer("check", path, "-", "--logic", system, text=answer.output)
                self.assertEqual(verdict.status, "Verified")

    def test_the_example_fails_without_symmetry(self):
        self.assertEqual(self.answer(EXAMPLE, *LIMITS).status, "Theorem")
        self.assertEqual(self.answer(EXAMPLE, "--logic", "S4", *LIMITS).status,
                         "CounterSatisfiable")
