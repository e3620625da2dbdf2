"""A short hunt. PRIDE says where the program is."""

import os
import unittest

from hunt import LOGICS, hunt


class QuickRoundTest(unittest.TestCase):
    def test_no_answer_is_wrong_and_each_logic_gets_both_kinds(self):
        findings, tally = hunt(os.environ["PRIDE"], 1, 20 * len(LOGICS))
        self.assertEqual(findings, [])
        for logic in LOGICS:
            self.assertGreater(tally[logic.__name__, "Theorem"], 0, logic)
            self.assertGreater(tally[logic.__name__, "CounterSatisfiable"], 0, logic)
