"""scripts/qmltp from the outside."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from benchmarking.problems import read_list

QMLTP = Path(__file__).resolve().parents[2] / "scripts" / "qmltp"


class QmltpTest(unittest.TestCase):
    def test_each_status_becomes_a_problem_in_its_logic(self) -> None:
        library = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (library / "statuses.tsv").write_text("problem\tsystem\tdomains\tstatus\n"
                                              "one\ts4\tvarying\tTheorem\n"
                                              "one\tk\tconstant\tCounterSatisfiable\n")
        subprocess.run([sys.executable, QMLTP, library, library / "lists"], check=True)
        [problem] = read_list(library / "lists" / "s4_varying.tsv")
        self.assertEqual(problem.expected, "Theorem")
        for part in ["$varying", "$modal_system_S4", f"include('{library}/bare/one.p')"]:
            self.assertIn(part, problem.path.read_text())
