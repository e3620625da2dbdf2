"""From evidence to a schedule, and from a journal to evidence."""

import math
import tempfile
import unittest
from pathlib import Path

from benchmarking.problems import Problem
from benchmarking.processes import Supervisor
from sandbox import Sandbox
from toy_pride import SCHEMA
from tuning import probes
from tuning.branches import Branch, divide
from tuning.evidence import Evidence, Result
from tuning.journal import Journal, result_of
from tuning.options import OptionTable, Strategy
from tuning.portfolios import Agent, Portfolio, holds
from tuning.study import Aim, Study, work_to_solve

OLD, FIRST, SECOND, THIRD = (Strategy("saturation", (("seed", number),)) for number in range(4))
MILLION = 1_000_000
HORIZON = 700 * MILLION


class ScheduleTest(unittest.TestCase):
    def setUp(self) -> None:
        self.evidence = Evidence()

    def record(self, strategy: Strategy, problems: str, work: int = MILLION,
               outcome: str = probes.SOLVED) -> None:
        for name in problems:
            self.evidence.features[name] = frozenset()
            self.evidence.add_run(strategy, Result(name, work, outcome, work, 0.1))

    def study(self, most_agents: int) -> Study:
        aim = Aim(Portfolio([Agent("old", OLD, 1, {})], {}), "start", HORIZON, most_agents)
        return Study(Branch({}, list(self.evidence.features), True), aim, self.evidence)

    def test_a_complement_beats_a_stronger_double_which_still_counts(self) -> None:
        self.record(FIRST, "abcde")
        self.record(SECOND, "abcd")
        self.record(THIRD, "fg")
        self.assertEqual(set(self.study(2).plan()), {FIRST, THIRD})
        self.assertEqual(set(self.study(3).plan()), {FIRST, SECOND, THIRD})

    def test_a_strategy_that_needs_more_work_gets_more(self) -> None:
        self.record(FIRST, "abc", work=10_000)
        self.record(SECOND, "def", work=100 * MILLION)
        schedule = self.study(2).plan()
        self.assertGreater(schedule[SECOND], 2 * schedule[FIRST])
        self.assertAlmostEqual(sum(schedule.values()), 1)

    def test_what_the_start_solves_is_not_traded_for_more(self) -> None:
        self.record(FIRST, "abcdefgh", work=100 * MILLION)
        self.record(OLD, "z", work=400 * MILLION)
        study = self.study(1)
        self.assertEqual(study.lost(study.plan(is_guarded=False)), ["z"])
        self.assertEqual(study.lost(study.plan()), [])

    def test_a_starting_agent_stays_until_it_has_been_tried(self) -> None:
        self.record(FIRST, "abc")
        self.record(FIRST, "stuvwxyz", outcome=probes.UNSOLVED)
        self.assertIn(OLD, self.study(4).plan())
        self.record(OLD, "stuvwxyz", work=HORIZON, outcome=probes.UNSOLVED)
        self.assertNotIn(OLD, self.study(4).plan())

    def test_more_cores_help_until_the_solver_has_one_to_itself(self) -> None:
        agents = [Agent("a", FIRST, 1, {}), Agent("b", SECOND, 7, {})]
        self.assertEqual([work_to_solve(agents, {FIRST: 10}, cores) for cores in (1, 2, 8, 32)],
                         [80, 40, 10, 10])

    def test_every_problem_falls_in_one_branch_and_small_branches_are_not_made(self) -> None:
        features = {f"{kind}{number}": frozenset(kind.split()) for number in range(50)
                    for kind in ["", "large", "higher_order"]}
        features["odd"] = frozenset({"higher_order", "large"})
        branches = divide(features, ["large"])
        self.assertEqual({each.name for each in branches if each.is_tuned},
                         {"ho", "fo-large", "fo-small"})
        for present in [*features.values(), frozenset({"polymorphic"})]:
            self.assertEqual(sum(holds(each.when, present) for each in branches), 1)


class JournalTest(unittest.TestCase):
    def test_a_strategy_keeps_its_meaning_when_a_default_changes(self) -> None:
        path = Path(self.enterContext(tempfile.TemporaryDirectory()), "journal.jsonl")
        journal = Journal(path, OptionTable(SCHEMA))
        with path.open("a+b") as file:
            journal.begin(file, "old build")
            number = journal.number_of(Strategy("saturation", (("idle", True),)))
            journal.add({"type": "run", "strategy": number, "problem": "a", "limit": 9,
                         "outcome": "solved", "work": 5, "cpu_seconds": 0.1})
        schema = SCHEMA | {"$defs": {"options": {"properties": {
            "sharp": {"type": "boolean", "default": True},
            "new": {"type": "boolean", "default": False},
        }}}}
        self.assertEqual(Journal(path, OptionTable(schema)).evidence.solvers["a"],
                         {Strategy("saturation", (("sharp", False),)): 5})


class ProbeTest(Sandbox):
    def result_of(self, script: str) -> Result:
        pride = Path(self.program("pride", f"#!/bin/sh\necho '% alone 7 0 0 0 0'\n{script}"))
        problem = Problem(self.list_file, "a.p", "Theorem", self.folder / "a.p", self.folder)
        probe = probes.Probe(pride, problem, 100, "", {"alone": 0}, {"type": "run"})
        return result_of(probe.perform(Supervisor()))

    def test_only_the_work_limit_counts_as_failure_up_to_the_limit(self) -> None:
        for script, outcome, reach in [
            ("echo '% SZS status ResourceOut'", probes.UNSOLVED, 100),
            ("echo '% SZS status Timeout'", probes.DISTURBED, 7),
            ("kill -KILL $$", probes.DISTURBED, 7),
            ("echo '% SZS status GaveUp'", probes.GAVE_UP, math.inf),
            ("kill -USR1 $$", probes.CRASHED, math.inf),
        ]:
            with self.subTest(script):
                result = self.result_of(script)
                self.assertEqual((result.outcome, result.reach), (outcome, reach))
