"""The record of a training, from which it resumes."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import BinaryIO

from benchmarking import json_lines
from benchmarking.json_lines import Record
from tuning import probes

_HEADER = {"format": "pride-train", "version": 1}
_DESCRIPTION = "a training journal"


@dataclass(frozen=True)
class Proof:
    goal: int
    premises: dict[int, int]  # the shape for each key


@dataclass(frozen=True)
class Source:
    """A file of lessons."""

    file: str
    collection: str
    work: int


@dataclass
class Stint:
    """What has happened since the last budget was used up."""

    seconds: float = 0
    rounds: int = 0
    trials: dict[tuple[str, str], bool] = field(default_factory=dict)  # by model and problem
    faults: list[str] = field(default_factory=list)


def goal_of(problem: str) -> str:
    """Files of one name are taken for one goal, with more or fewer axioms."""
    return PurePath(problem).name


class Journal:
    def __init__(self, path: Path, file: BinaryIO) -> None:
        self._file = file
        self.records = 0
        self.has_model = False
        self.stint = Stint()
        self.attempts: Counter[str] = Counter()
        self.least_work: dict[str, int] = {}  # of the solved problems
        self.reviewed: set[str] = set()
        self.proofs: dict[str, Proof] = {}  # for each goal, that with the fewest premises
        self.sources: list[Source] = []
        json_lines.drop_unfinished_line(file)
        if path.stat().st_size == 0:
            json_lines.append(file, _HEADER)
        for number, record in json_lines.read_versioned(path, "pride-train", [1], _DESCRIPTION)[1]:
            with json_lines.blaming(path, number, _DESCRIPTION):
                self._absorb(record)

    def add(self, record: Record) -> None:
        json_lines.append(self._file, record)
        self._absorb(record)

    def _absorb(self, record: Record) -> None:
        self.records += 1
        self.stint.seconds += record.get("cpu_seconds", 0)
        if record["type"] == "end":
            self.stint = Stint()
        elif record["type"] == "fit":
            self.has_model = True
            self.stint.rounds += 1
        elif record["outcome"] != probes.DISTURBED:
            self._absorb_run(record)

    def _absorb_run(self, record: Record) -> None:
        problem, outcome = record["problem"], record["outcome"]
        if outcome in (probes.WRONG, probes.CRASHED, probes.REFUSED):
            self.stint.faults.append(f"{outcome.upper()} on {problem}: {record['cause']}")
        if record["type"] == "trial":
            self.stint.trials[record["model"], problem] = outcome == probes.SOLVED
            return
        if record["type"] == "review":
            self.reviewed.add(problem)
        if "lessons" in record:
            self.sources.append(Source(record["lessons"], record["collection"], record["work"]))
        if record["type"] == "attempt":
            self.attempts[problem] += 1
            if outcome == probes.SOLVED:
                self.least_work[problem] = min(record["work"],
                                               self.least_work.get(problem, record["work"]))
        if "premises" in record:
            proof = Proof(record["goal"], dict(record["premises"]))
            known = self.proofs.setdefault(goal_of(problem), proof)
            if len(proof.premises) < len(known.premises):
                self.proofs[goal_of(problem)] = proof
