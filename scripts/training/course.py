"""Spends a budget on rounds of proving and fitting, and then compares the two models."""

import json
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path

from benchmarking.backends import Backend, Task
from benchmarking.frontend import Progress
from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from training.curriculum import TRIVIAL_WORK, precedents_in, refitted
from training.journal import Journal, goal_of
from training.models import Model, read_model, write_model
from training.tasks import Attempt, Review
from tuning.probes import Probe

_PART_FOR_TRIALS = 0.2
_PART_FOR_ATTEMPTS = 0.8  # of a round


@dataclass(frozen=True)
class Plan:
    pride: Path
    portfolio: Record
    problems: dict[str, Problem]
    kept_back: int  # in percent
    start: Path  # the model to begin with and to compare with
    output: Path
    folder: Path
    seconds: float
    rounds: int
    effort: int
    batch: int


def _lot(text: str) -> int:
    return int.from_bytes(sha256(ascii(text).encode()).digest()[:8], "big")


class Course:
    def __init__(self, plan: Plan, journal: Journal, backend: Backend) -> None:
        self._plan = plan
        self._journal = journal
        self._backend = backend
        self._progress = Progress()
        drawn = (name for name in plan.problems if _lot(goal_of(name)) % 100 < plan.kept_back)
        self.kept_back = sorted(drawn, key=_lot)
        self._training = sorted(plan.problems.keys() - set(self.kept_back))

    def conduct(self) -> None:
        plan, journal = self._plan, self._journal
        self._backend.recover(journal.add)
        if not journal.has_model or not plan.output.exists():
            write_model(plan.output, read_model(plan.start))
        for_rounds = plan.seconds * (1 - _PART_FOR_TRIALS if self.kept_back else 1)
        while (done := journal.stint.rounds) < (plan.rounds if plan.seconds else 1):
            self._attempt(for_rounds * (done + _PART_FOR_ATTEMPTS) / plan.rounds)
            self._learn()
        self._compare()
        self._progress.clear()

    def _attempt(self, until: float) -> None:
        journal = self._journal
        names = [name for name in self._training
                 if journal.least_work.get(name, TRIVIAL_WORK) >= TRIVIAL_WORK]
        names.sort(key=lambda name: (journal.attempts[name], _lot(name)))
        self._run("proving", names, until, lambda name: [Attempt(
            self._probe("attempt", name, self._plan.output, self._plan.effort),
            self._lessons_file(name, str(journal.attempts[name])))])

    def _learn(self) -> None:
        plan, journal = self._plan, self._journal
        known = read_model(plan.start).precedents | precedents_in(journal)
        model = Model(read_model(plan.output).networks, known)
        # How an axiom is described depends on the precedents.
        write_model(plan.output, model)
        names = [name for name in self._training
                 if goal_of(name) in journal.proofs and name not in journal.reviewed]
        self._run("reviewing", names, float("inf"), lambda name: [Review(
            self._probe("review", name, plan.output, 1), self._lessons_file(name, "axioms"),
            frozenset(journal.proofs[goal_of(name)].premises))])
        start = time.process_time()
        write_model(plan.output, refitted(model, journal.sources, plan.folder))
        journal.add({"type": "fit", "cpu_seconds": round(time.process_time() - start, 2)})

    def _compare(self) -> None:
        plan, stint = self._plan, self._journal.stint

        def trials(name: str) -> list[Task]:
            probes = {"start": self._probe("trial", name, plan.start, plan.effort),
                      "trained": self._probe("trial", name, plan.output, plan.effort)}
            return [replace(probe, heading=probe.heading | {"model": model})
                    for model, probe in probes.items() if (model, name) not in stint.trials]

        # Reviews and fits may have taken more than their part.
        until = max(plan.seconds, stint.seconds + _PART_FOR_TRIALS * plan.seconds)
        self._run("comparing", self.kept_back if plan.seconds else [], until, trials)

    def _run(self, phase: str, names: list[str], until: float,
             tasks_for: Callable[[str], Sequence[Task]]) -> None:
        stint = self._journal.stint
        for start in range(0, len(names), self._plan.batch):
            if stint.seconds >= until:
                return
            self._progress.show(f"{phase}: {start} of {len(names)} problems, "
                                f"{stint.seconds / 60:.1f} minutes spent")
            batch = names[start:start + self._plan.batch]
            self._backend.run([task for name in batch for task in tasks_for(name)],
                              self._journal.add)

    def _probe(self, kind: str, name: str, model: Path, limit: int) -> Probe:
        plan, problem = self._plan, self._plan.problems[name]
        portfolio = json.dumps(plan.portfolio | {"model": str(model.absolute())})
        # Each attempt at a problem has a seed of its own.
        return Probe(plan.pride, replace(problem, name=name), limit, portfolio, None,
                     {"type": kind, "collection": problem.list_file.stem},
                     ("--seed", str(self._journal.attempts[name])))

    def _lessons_file(self, name: str, ending: str) -> Path:
        return self._plan.folder.absolute() / f"{_lot(name):016x}-{ending}.lessons"
