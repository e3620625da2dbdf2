import os
import shutil
import unittest

from hunt import hunt
from smtlib import ORACLES


@unittest.skipUnless(all(map(shutil.which, ORACLES)), "needs z3 and cvc5")
class QuickRound(unittest.TestCase):
    def test_finds_nothing_and_reaches_each_rule(self):
        result = hunt(os.environ["PRIDE"], range(1, 81))
        self.assertEqual([], result.findings)
        self.assertGreater(result.tally["unsat, where z3 says unsat"], 20)
        for rule in ("arithmetic", "arithmetic_definition"):
            self.assertGreater(result.tally[f"rejected mutants of {rule}"], 0, rule)
