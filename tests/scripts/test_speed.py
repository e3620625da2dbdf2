"""scripts/compare-speed reads both provers' counters, and compares only unfinished runs."""

import unittest

from benchmarking.processes import Execution
from benchmarking.speed import E_COUNTS, PRIDE_COUNTS, Pace, pace_of, summary


def execution(output: str) -> Execution:
    return Execution(output, "", 1, False, 2.5, 2.0, 10240)


class SpeedTest(unittest.TestCase):
    def test_reads_the_counters_of_both_provers(self) -> None:
        ours = "% SZS status Timeout for p\n% like-e   900   600   40   0   0\n"
        theirs = "# Processed clauses   : 20\n# Other : 1\n# Generated clauses   : 100\n"
        self.assertEqual(pace_of(execution(ours), PRIDE_COUNTS), Pace(300, 20, 10))
        self.assertEqual(pace_of(execution(theirs), E_COUNTS), Pace(50, 10, 10))

    def test_a_settled_problem_is_left_out(self) -> None:
        output = "% SZS status Unsatisfiable for p\n% like-e   900   600   40   0   0\n"
        self.assertIsNone(pace_of(execution(output), PRIDE_COUNTS))

    def test_ratios_are_geometric_means(self) -> None:
        races = [(Pace(8, 1, 1), Pace(1, 1, 2)), (Pace(2, 9, 1), Pace(1, 1, 2))]
        self.assertIn("generated 4.00, processed 3.00, memory 0.50", summary(races))
