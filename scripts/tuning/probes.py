"""A probe is one run of pride on one core, up to a limit in work units."""

import math
import re
import signal
import tempfile
from dataclasses import dataclass
from pathlib import Path

from benchmarking import szs
from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from benchmarking.processes import Execution, Supervisor

SOLVED = "solved"
UNSOLVED = "unsolved"  # within the limit
GAVE_UP = "gave up"  # more work would not help
DISTURBED = "disturbed"  # ended from outside, which says nothing
REFUSED = "refused"  # bad input
WRONG = "wrong"
CRASHED = "crashed"

# The wall clock depends on the load, so only CPU time ends a run that has stopped counting work.
_SLOWEST_UNITS_A_SECOND = 8e6
_READING_SECONDS = 4
# A run that hangs without using the CPU ends after so many times as long, and counts as disturbed.
_SLOWDOWN = 100
_MOST_WALL_SECONDS = 1_000_000

_AGENT_WORK = re.compile(r"^% (\S+) +(\d+) +\d+ +\d+", re.MULTILINE)
_WINNER = re.compile(r"^% winner: (\S+)", re.MULTILINE)
_FEATURES = re.compile(r"^% features:(.*)", re.MULTILINE)


@dataclass(frozen=True)
class Probe:
    pride: Path
    problem: Problem
    limit: int
    portfolio: str
    strategies: dict[str, int] | None  # the journal's number for each agent that counts, or all
    heading: Record  # what the record begins with
    arguments: tuple[str, ...] = ()

    @property
    def most_seconds(self) -> int:
        return _READING_SECONDS + math.ceil(self.limit / _SLOWEST_UNITS_A_SECOND)

    def perform(self, supervisor: Supervisor) -> Record:
        wall_seconds = min(_SLOWDOWN * self.most_seconds, _MOST_WALL_SECONDS)
        with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".json") as portfolio:
            print(self.portfolio, file=portfolio, flush=True)
            command = [str(self.pride), str(self.problem.path), "--portfolio", portfolio.name,
                       "--cores", "1", "--work-limit", str(self.limit), "--statistics",
                       "-t", str(wall_seconds), *self.arguments]
            execution = supervisor.prove(command, self.problem.environment, wall_seconds,
                                         self.most_seconds)
        work = {name: int(units) for name, units in _AGENT_WORK.findall(execution.output)
                if self.strategies is None or name in self.strategies}
        outcome, cause = self._judge(execution)
        record = self.heading | {
            "problem": self.problem.name, "limit": self.limit, "outcome": outcome,
            "work": sum(work.values()), "cpu_seconds": round(execution.cpu_seconds, 4),
        }
        if cause:
            record["cause"] = cause
        if record["type"] == "survey" and self.strategies is not None:
            record |= _details(execution.output, work, self.strategies)
        return record

    def _judge(self, execution: Execution) -> tuple[str, str]:
        statuses = szs.statuses(execution.output)
        for status in statuses:
            if szs.contradicts(status, self.problem.expected):
                return WRONG, f"{status}, expected {self.problem.expected}"
        ended_by = -execution.exit_status
        if ended_by in (signal.SIGXCPU, signal.SIGKILL, signal.SIGTERM) or statuses == ["Timeout"]:
            has_stalled = execution.cpu_seconds > self.most_seconds - 1
            return (UNSOLVED, "out of CPU time") if has_stalled else (DISTURBED, "")
        if ended_by > 0 or len(statuses) != 1 or statuses[0] in szs.FAILED - szs.BAD_INPUT:
            ending = f"signal {ended_by}" if ended_by > 0 else ", ".join(statuses) or "no status"
            return CRASHED, f"{ending}: {execution.last_error}".removesuffix(": ")
        if statuses[0] in szs.BAD_INPUT:
            return REFUSED, f"{statuses[0]}: {execution.last_error}"
        if statuses[0] in szs.SETTLED:
            return SOLVED, ""
        return {"ResourceOut": UNSOLVED, "GaveUp": GAVE_UP, "MemoryOut": GAVE_UP}.get(
            statuses[0], DISTURBED), ""


def _details(output: str, work: dict[str, int], numbers: dict[str, int]) -> Record:
    features, winner = _FEATURES.search(output), _WINNER.search(output)
    return {
        "features": features[1].split() if features else None,
        "winner": numbers.get(winner[1]) if winner else None,
        "agents": [[numbers[name], units] for name, units in work.items()],
    }
