import os
import unittest

from hunt import hunt


class QuickRound(unittest.TestCase):
    def test_finds_nothing_and_meets_each_kind_of_answer(self):
        findings, counts = hunt(os.environ["PRIDE"], range(1, 121))
        self.assertEqual([], findings)
        for event in ("Theorem", "instances proved", "models that the oracle confirms"):
            self.assertGreater(counts[event], 15, event)
        self.assertGreater(counts["type errors that the oracle confirms"], 0)
