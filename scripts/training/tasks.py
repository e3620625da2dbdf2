"""The runs of pride that training needs. They import no PyTorch, so cluster nodes need none."""

from dataclasses import dataclass, replace
from pathlib import Path

from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from benchmarking.processes import Supervisor
from training.lessons import marked_sample, read_lessons, write_lessons
from tuning import probes
from tuning.probes import Probe


@dataclass(frozen=True)
class _Run:
    probe: Probe
    lessons: Path

    @property
    def problem(self) -> Problem:
        return self.probe.problem

    @property
    def most_seconds(self) -> float:
        return self.probe.most_seconds

    def _write_lessons(self, flag: str, supervisor: Supervisor) -> Record:
        self.lessons.unlink(missing_ok=True)
        arguments = (*self.probe.arguments, flag, str(self.lessons))
        return replace(self.probe, arguments=arguments).perform(supervisor)


@dataclass(frozen=True)
class Attempt(_Run):
    """Looks for a proof, and keeps what it teaches."""

    def perform(self, supervisor: Supervisor) -> Record:
        record = self._write_lessons("--lessons", supervisor)
        if record["outcome"] == probes.SOLVED and self.lessons.exists():
            lessons = read_lessons(self.lessons)
            record |= {"lessons": self.lessons.name, "goal": lessons.goal,
                       "premises": lessons.formulas}
        return record


@dataclass(frozen=True)
class Review(_Run):
    """Describes the axioms of a problem that has a proof, and marks those that it used."""

    used: frozenset[int]

    def perform(self, supervisor: Supervisor) -> Record:
        record = self._write_lessons("--axiom-lessons", supervisor)
        if record["outcome"] in (probes.SOLVED, probes.UNSOLVED) and self.lessons.exists():
            write_lessons(self.lessons, marked_sample(read_lessons(self.lessons), self.used))
            record["lessons"] = self.lessons.name
        return record
