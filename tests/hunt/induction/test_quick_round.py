import os
import unittest

from hunt import hunt


class QuickRound(unittest.TestCase):
    def test_finds_nothing_and_meets_each_kind_of_answer(self):
        findings, counts = hunt(os.environ["PRIDE"], range(1, 101))
        self.assertEqual([], findings)
        for event in ("proofs by induction", "counterexamples that the oracle confirms"):
            self.assertGreater(counts[event], 15, event)
        for event in ("proofs by induction on integers", "contradictory recursions",
                      "proofs that Coq accepts"):
            self.assertGreater(counts[event], 0, event)
