"""scripts/train from the outside, on a library in which only a rule of its own picks the axiom."""

import json
import os
import random
import re
import subprocess
from unittest import mock

from sandbox import PRIDE, Sandbox
from test_slurm import SBATCH, SQUEUE


class TrainTest(Sandbox):
    script = "train"

    def setUp(self) -> None:
        super().setUp()
        self.output = self.folder / "mine.model"
        start = self.folder / "start.json"
        start.write_text(json.dumps({"version": 1, "agents": [
            {"name": "narrow", "options": {"filter": "learned", "filter_size": 3}}]}))
        self.options = ["--executable", PRIDE, "--from", str(start), "--blank", "--rounds", "1"]

    def pose(self, count: int) -> None:
        """Each goal comes with its one premise, and again among decoys that look more like it."""
        (self.folder / "few").mkdir()
        chance = random.Random(0)
        for number in range(count):
            term = "f(" * number + "c" + ")" * number
            needed = (f"fof(needed, axiom, ![X]: (goal(X) & side{number}(X))).\n"
                      f"fof(goal, conjecture, goal({term})).\n")
            decoys = "".join(f"fof(decoy{n}, axiom, goal({term}) | odd{chance.randrange(9)}).\n"
                             for n in range(110))
            self.add(f"few/{number}.p", needed)
            self.add(f"{number}.p", decoys + needed)

    def records(self, kind: str) -> list[dict]:
        lines = (self.folder / "mine.training" / "journal.jsonl").read_text().splitlines()
        return [record for record in map(json.loads, lines) if record.get("type") == kind]

    def test_it_gains_on_problems_that_it_kept_back_and_resumes(self) -> None:
        self.pose(40)
        report = self.call(*self.options, "--keep-back", "25")
        kept, before, after = map(int, re.search(
            r"Of (\d+) problems kept back.* solves (\d+) and the new one (\d+)", report).groups())
        self.assertEqual((2 * before, after), (kept, kept))
        tried = {record["problem"] for record in self.records("trial")}
        for kind in ("attempt", "review"):
            self.assertFalse(tried & {record["problem"] for record in self.records(kind)})
        command = [PRIDE, self.folder / "1.p", "--portfolio", self.folder / "mine.json"]
        answer = subprocess.run(command, capture_output=True, text=True)
        self.assertIn("SZS status Theorem", answer.stdout)

        journal = self.folder / "mine.training" / "journal.jsonl"
        attempts = self.records("attempt")
        journal.write_bytes(journal.read_bytes()[:-300])
        resumed = self.call(*self.options, "--keep-back", "25")
        self.assertIn("resuming", resumed)
        self.assertIn(report.splitlines()[-1], resumed)
        self.assertEqual(self.records("attempt"), attempts)

    def test_it_runs_on_slurm_and_reports_a_wrong_answer(self) -> None:
        for name, text in {"sbatch": SBATCH, "squeue": SQUEUE, "scancel": "#!/bin/sh\n"}.items():
            self.program(name, text)
        self.enterContext(mock.patch.dict(os.environ, PATH=f"{self.folder}:{os.environ['PATH']}"))
        self.pose(2)
        self.add("false.p", "fof(goal, conjecture, p).")
        report = self.call(*self.options, "--slurm", "--keep-back", "0", exit_status=1)
        self.assertIn("from 2 proofs", report)
        self.assertIn("WRONG on list/false.p", report)

    def test_it_overwrites_no_portfolio_of_the_users(self) -> None:
        self.pose(1)
        self.output = self.folder / "start.model"
        self.assertIn("would be overwritten", self.call(*self.options, exit_status=2))
