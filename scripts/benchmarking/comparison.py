"""Lines up the provers on each list, measured and recorded, for the report."""

import math
import os
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from benchmarking.problems import read_table
from benchmarking.results import Results
from benchmarking.verdicts import Outcome, Verdict, judge


@dataclass(frozen=True)
class Series:
    name: str
    tried: frozenset[str]
    times: dict[str, float]  # of the solved problems
    is_recorded: bool = False
    faults: dict[str, Verdict] = field(default_factory=dict)


@dataclass(frozen=True)
class Comparison:
    title: str
    size: int
    seconds: float  # the longest time limit
    series: list[Series]

    @property
    def problems(self) -> frozenset[str]:
        return frozenset().union(*(each.tried for each in self.series))

    def unique(self, series: Series) -> list[str]:
        others = [each for each in self.series if each is not series]
        return sorted(name for name in series.times
                      if not any(name in other.times for other in others))

    def virtual_bests(self) -> list[Series]:
        """The fastest prover on each problem: of those measured, and then of all."""
        measured = [each for each in self.series if not each.is_recorded]
        bests = [_best("virtual best", measured)] if len(measured) > 1 else []
        if measured != self.series:
            bests.append(_best("virtual best with recorded", self.series))
        return bests


def domain_of(problem: str) -> str:
    """The three letters that begin a TPTP name, or else the folder."""
    path = PurePath(problem)
    return path.name[:3] if re.match(r"[A-Z]{3}\d", path.name) else path.parent.name or "other"


def read_reference(path: Path) -> list[Series]:
    """Beside `problem` there is a column for each prover, with its seconds or '-'."""
    columns: dict[str, dict[str, float]] = defaultdict(dict)
    tried = set()
    for place, row in read_table(path, ["problem"]):
        problem = row.pop("problem")
        tried.add(problem)
        for prover, cell in row.items():
            times = columns[prover]
            if cell != "-":
                times[problem] = _seconds(cell, place)
    if not columns:
        raise ValueError(f"{path}:1: expected a column for each prover, and a row for each problem")
    return [Series(f"{prover} (recorded)", frozenset(tried), times, is_recorded=True)
            for prover, times in columns.items()]


def compare(saved: dict[Path, list[Results]], references: list[Series]) -> list[Comparison]:
    entries: dict[str, list[tuple[Path, Results, str]]] = defaultdict(list)
    for path, everyone in saved.items():
        for results in everyone:
            for list_file in results.setup.lists:
                entries[os.path.abspath(list_file)].append((path, results, list_file))
    comparisons = []
    for full_path, entered in entries.items():
        names = [results.setup.prover.name for _, results, _ in entered]
        series = [
            _measured(name if names.count(name) == 1 else f"{name} ({path})", results, list_file)
            for name, (path, results, list_file) in zip(names, entered)
        ]
        series += _recorded(references, frozenset().union(*(each.tried for each in series)))
        comparisons.append(Comparison(
            title=PurePath(full_path).stem,
            size=max(results.setup.lists[list_file] for _, results, list_file in entered),
            seconds=max(results.setup.limits.seconds for _, results, _ in entered),
            series=series,
        ))
    return comparisons


def _seconds(cell: str, place: str) -> float:
    try:
        if 0 <= float(cell) < math.inf:
            return float(cell)
    except ValueError:
        pass
    raise ValueError(f"{place}: expected seconds or '-', but found '{cell}'")


def _measured(name: str, results: Results, list_file: str) -> Series:
    judged = [(run, judge(run, results.setup)) for run in results.runs
              if run.list_file == list_file]
    return Series(
        name, frozenset(run.problem for run, _ in judged),
        times={run.problem: run.wall_seconds for run, verdict in judged
               if verdict.outcome is Outcome.SOLVED},
        faults={run.problem: verdict for run, verdict in judged
                if verdict.outcome in (Outcome.WRONG, Outcome.CRASHED)},
    )


def _recorded(references: list[Series], problems: frozenset[str]) -> list[Series]:
    """For each prover, the record that has most of the problems."""
    chosen: dict[str, Series] = {}
    for each in references:
        tried = each.tried & problems
        if len(tried) > (len(chosen[each.name].tried) if each.name in chosen else 0):
            times = {name: time for name, time in each.times.items() if name in tried}
            chosen[each.name] = Series(each.name, tried, times, is_recorded=True)
    return list(chosen.values())


def _best(name: str, series: list[Series]) -> Series:
    times: dict[str, float] = {}
    for each in series:
        for problem, seconds in each.times.items():
            times[problem] = min(seconds, times.get(problem, math.inf))
    return Series(name, frozenset().union(*(each.tried for each in series)), times,
                  is_recorded=any(each.is_recorded for each in series))
