"""Fills a results file, starting from what an interrupted run has left in it."""

import itertools
import shutil
import sys
import time
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from benchmarking import json_lines, results, szs
from benchmarking.backends import Backend
from benchmarking.frontend import Progress
from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from benchmarking.results import Results, Setup
from benchmarking.runner import Attempt


def run_benchmark(setups: list[Setup], problems: list[Problem], backend: Backend,
                  path: Path, converter: str) -> None:
    with json_lines.locked(path) as file:
        earlier = _unfinished(path)
        if earlier:
            json_lines.drop_unfinished_line(file)
            backend.recover(_Recorder(file, earlier).receive)
            earlier = results.load(path)
        else:
            backend.recover(lambda _: None)
        if _essence([each.setup for each in earlier]) == _essence(setups):
            print(f"Resuming {path}", file=sys.stderr)
        else:
            if any(each.runs for each in earlier):
                _set_aside(path)
            print(f"Saving results to {path}", file=sys.stderr)
            file.truncate(0)
            json_lines.append(file, results.header_of(setups))
        recorder = _Recorder(file, results.load(path))
        includes = path.absolute().with_name(f"{path.name}.scrambled")
        # The provers take turns, so that a change in the machine's load hits them all alike.
        attempts = [Attempt(setup, problem, converter, includes)
                    for problem in problems for setup in setups
                    if (setup.prover.name, str(problem.list_file), problem.name)
                    not in recorder.done]
        try:
            backend.run(attempts, recorder.receive)
        finally:
            recorder.progress.clear()
        # After an interruption they stay, for the resumption and for Slurm jobs that run on.
        if setups[0].competition_seed is not None:
            shutil.rmtree(includes, ignore_errors=True)


class _Recorder:
    def __init__(self, file: BinaryIO, earlier: list[Results]) -> None:
        self.done = {(each.setup.prover.name, run.list_file, run.problem)
                     for each in earlier for run in each.runs}
        self.progress = Progress()
        self._file = file
        self._total = sum(sum(each.setup.lists.values()) for each in earlier)
        self._answered = sum(bool(szs.SETTLED.intersection(run.statuses))
                             for each in earlier for run in each.runs)
        self._done_at_start = len(self.done)
        self._start = time.monotonic()

    def receive(self, record: Record) -> None:
        key = record["prover"], record["list_file"], record["problem"]
        if key in self.done:
            return
        json_lines.append(self._file, record)
        self.done.add(key)
        self._answered += bool(szs.SETTLED.intersection(record["statuses"]))
        pace = (time.monotonic() - self._start) / (len(self.done) - self._done_at_start)
        minutes = pace * (self._total - len(self.done)) / 60
        self.progress.show(f"{len(self.done)} of {self._total} runs, {self._answered} answered, "
                           f"about {minutes:.1f} minutes left")


def _unfinished(path: Path) -> list[Results]:
    try:
        earlier = results.load(path)
    except ValueError:
        return []
    return [] if all(each.is_complete for each in earlier) else earlier


def _essence(setups: list[Setup]) -> list[Setup]:
    """What must agree for new runs to go with old ones."""
    return [replace(setup, date="") for setup in setups]


def _set_aside(path: Path) -> None:
    names = (path.with_stem(f"{path.stem}.unfinished-{number}") for number in itertools.count(1))
    aside = next(name for name in names if not name.exists())
    shutil.copy(path, aside)
    print(f"{path} held an unfinished run of another set-up or build; that is now in {aside}",
          file=sys.stderr)
