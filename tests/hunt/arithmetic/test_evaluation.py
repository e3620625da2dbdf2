import os
import shutil
import unittest

from evaluation import hunt
from smtlib import ORACLES


@unittest.skipUnless(all(map(shutil.which, ORACLES)), "needs z3 and cvc5")
class Evaluation(unittest.TestCase):
    def test_the_check_of_models_agrees_with_the_oracles(self) -> None:
        tally, findings = hunt(os.environ["PRIDE"], range(1, 41))
        self.assertEqual([], findings)
        self.assertGreater(min(tally["True, confirmed"], tally["False, confirmed"]), 5)
