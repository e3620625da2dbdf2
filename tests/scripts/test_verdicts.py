"""Which runs count as solved, unsolved, wrong and crashed."""

import unittest

from benchmarking.hardware import Hardware
from benchmarking.provers import Limits, Prover
from benchmarking.results import Run, Setup
from benchmarking.verdicts import Outcome, judge


def outcome(expected: str, *statuses: str, exit_status: int = 0, seconds: float = 1,
            killed: bool = False, keeps_time: bool = True) -> Outcome:
    setup = Setup(Prover("prover", [], keeps_time), Limits(seconds=5, cores=1), jobs=1, lists={},
                  date="", hardware=Hardware("", 1, 1))
    run = Run("list.tsv", "problem.p", expected, list(statuses), exit_status, killed, seconds,
              cpu_seconds=seconds, peak_memory_kb=1, last_error="", comments=[])
    return judge(run, setup).outcome


class VerdictTest(unittest.TestCase):
    def test_answers_against_expectations(self) -> None:
        for expected, answer, verdict in [
            ("Theorem", "Theorem", Outcome.SOLVED),
            ("Theorem", "ContradictoryAxioms", Outcome.SOLVED),
            ("CounterSatisfiable", "Satisfiable", Outcome.SOLVED),
            ("Unknown", "Theorem", Outcome.SOLVED),
            ("Unknown", "Satisfiable", Outcome.SOLVED),
            ("TypeError", "TypeError", Outcome.SOLVED),
            ("Theorem", "Timeout", Outcome.UNSOLVED),
            ("Satisfiable", "GaveUp", Outcome.UNSOLVED),
            ("Unknown", "Unknown", Outcome.UNSOLVED),
            ("Theorem", "CounterSatisfiable", Outcome.WRONG),
            ("Satisfiable", "Unsatisfiable", Outcome.WRONG),
            ("SyntaxError", "Theorem", Outcome.WRONG),
            ("TypeError", "Satisfiable", Outcome.WRONG),
            ("Theorem", "SyntaxError", Outcome.CRASHED),
            ("Unknown", "Inappropriate", Outcome.CRASHED),
            ("TypeError", "SyntaxError", Outcome.CRASHED),
        ]:
            with self.subTest(expected=expected, answer=answer):
                self.assertEqual(outcome(expected, answer), verdict)

    def test_exactly_one_status_line_is_required(self) -> None:
        self.assertEqual(outcome("Theorem"), Outcome.CRASHED)
        self.assertEqual(outcome("Theorem", "Theorem", "Theorem"), Outcome.CRASHED)

    def test_a_signal_spoils_a_right_answer(self) -> None:
        self.assertEqual(outcome("Theorem", "Theorem", exit_status=-11), Outcome.CRASHED)

    def test_a_crash_does_not_excuse_a_wrong_answer(self) -> None:
        self.assertEqual(outcome("Satisfiable", "Timeout", "Theorem", exit_status=-11),
                         Outcome.WRONG)

    def test_a_late_answer_is_not_solved_but_can_be_wrong(self) -> None:
        self.assertEqual(outcome("Theorem", "Theorem", seconds=5.1), Outcome.UNSOLVED)
        self.assertEqual(outcome("Satisfiable", "Theorem", seconds=5.1), Outcome.WRONG)

    def test_being_killed_is_a_crash_only_for_a_prover_that_keeps_time(self) -> None:
        self.assertEqual(outcome("Theorem", exit_status=-9, killed=True), Outcome.CRASHED)
        self.assertEqual(outcome("Theorem", exit_status=-9, killed=True, keeps_time=False),
                         Outcome.UNSOLVED)
