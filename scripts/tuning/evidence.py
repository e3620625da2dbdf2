"""What the runs so far say about each strategy on each problem."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass

from tuning import probes
from tuning.options import Strategy


@dataclass(frozen=True)
class Result:
    problem: str
    limit: int
    outcome: str
    work: int
    cpu_seconds: float
    cause: str = ""

    @property
    def is_fault(self) -> bool:
        return self.outcome in (probes.WRONG, probes.CRASHED)

    @property
    def reach(self) -> float:
        """The work that is known not to suffice."""
        if self.outcome == probes.DISTURBED:
            return self.work
        return self.limit if self.outcome == probes.UNSOLVED else math.inf


class Evidence:
    def __init__(self) -> None:
        self.wins: dict[Strategy, dict[str, int]] = defaultdict(dict)
        self.solvers: dict[str, dict[Strategy, int]] = defaultdict(dict)
        self.failures: dict[Strategy, dict[str, float]] = defaultdict(dict)
        self.attempts: Counter[str] = Counter()
        self.seconds_lost: dict[str, float] = defaultdict(float)
        self.first_problem: dict[Strategy, str] = {}  # of a strategy's wins
        self.features: dict[str, frozenset[str]] = {}
        self.surveys: dict[str, dict[str, Result]] = defaultdict(dict)  # by portfolio and problem
        self.faults: dict[Strategy, dict[str, Result]] = {}
        self.trimmed: dict[Strategy, Strategy] = {}

    def is_measured(self, strategy: Strategy, problem: str, limit: float) -> bool:
        return strategy in self.solvers[problem] or self.reach(strategy, problem) >= limit

    def reach(self, strategy: Strategy, problem: str) -> float:
        return self.failures[strategy].get(problem, 0)

    def add_run(self, strategy: Strategy, result: Result) -> None:
        self.add_verdict(strategy, result)
        problem = result.problem
        self.attempts[problem] += 1
        if result.outcome == probes.SOLVED:
            self._add_win(strategy, problem, result.work)
            return
        self.seconds_lost[problem] += result.cpu_seconds
        self._add_failure(strategy, problem, result.reach)
        # Another build may fail where an earlier one succeeded.
        if self.solvers[problem].get(strategy, math.inf) < result.reach:
            del self.solvers[problem][strategy], self.wins[strategy][problem]

    def add_survey(self, portfolio: str, result: Result, work: dict[Strategy, int],
                   winner: Strategy | None) -> None:
        """A survey runs a whole portfolio, and so measures each of its agents a little."""
        self.surveys[portfolio][result.problem] = result
        for strategy, units in work.items():
            if strategy != winner:
                self._add_failure(strategy, result.problem, units)
            elif result.is_fault:
                self.add_verdict(strategy, result)
            elif result.outcome == probes.SOLVED and strategy not in self.solvers[result.problem]:
                self._add_win(strategy, result.problem, units)

    def add_verdict(self, strategy: Strategy, result: Result) -> None:
        """A fault bars a strategy, until the run that showed it is repeated without one."""
        faults = self.faults.pop(strategy, {})
        earlier = faults.get(result.problem)
        if result.is_fault:
            faults[result.problem] = result
        elif earlier and result.reach >= earlier.limit:
            del faults[result.problem]
        if faults:
            self.faults[strategy] = faults

    def _add_win(self, strategy: Strategy, problem: str, work: int) -> None:
        self.wins[strategy][problem] = self.solvers[problem][strategy] = max(work, 1)
        self.first_problem.setdefault(strategy, problem)

    def _add_failure(self, strategy: Strategy, problem: str, reach: float) -> None:
        self.failures[strategy][problem] = max(reach, self.reach(strategy, problem))
