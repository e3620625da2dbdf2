"""The experiments that look for better strategies on one branch."""

import heapq
import math
import random
from collections.abc import Collection, Generator, Iterable, Mapping
from functools import cache, partial
from pathlib import PurePath
from typing import TypeVar

from tuning import probes
from tuning.breeding import Breeder
from tuning.evidence import Result
from tuning.lab import Experiment, Lab
from tuning.options import OptionTable, Strategy
from tuning.probes import Probe
from tuning.schedule import chance
from tuning.study import EASY_WORK, Study

T = TypeVar("T")

_SHORTEST_PROBE = 3_000_000
_SAMPLE_LIMIT = EASY_WORK // 4
# A race ends when its credit is gone. A run costs 1; a win earns this times the problem's need.
_REWARD = 14
_HEAT = 3
_SEED_CREDIT = 12
_MUTANT_CREDIT = 3
# A sweep of the unsolved problems ends after this many runs without a win.
_SWEEP_PATIENCE = 30
# A problem gets less attention once about this much CPU time has been lost on it.
_PATIENCE_SECONDS = 2


class Search:
    def __init__(self, study: Study, lab: Lab, table: OptionTable, frozen: Collection[str],
                 seeds: list[Strategy], chance: random.Random) -> None:
        self.study = study
        self.seconds_spent = 0.0
        self._lab = lab
        self._evidence = study.evidence
        self._chance = chance
        self._new_breeder = partial(Breeder, study, table, frozen, chance)
        self._seeds = [seed for seed in seeds if study.is_usable(seed) and _SEED_CREDIT > sum(
            self._evidence.is_measured(seed, name, _SHORTEST_PROBE) for name in study.unsolved())]
        self._swept: set[Strategy] = set()
        self._longest_probe = max(study.horizon / 8, min(study.horizon, _SHORTEST_PROBE))
        self._take_stock()

    def next_experiment(self) -> Experiment:
        if self.seconds_spent >= self._next_stocktaking:
            self._take_stock()
        if self._seeds:
            return self._introduce(self._seeds.pop(0))
        moves = [self._hunt, self._improve, self._complete, self._revive, self._explore]
        return self._chance.choices(moves, [12, 4, 3, 1, 0.25])[0]()

    def sample_easy_problems(self) -> Iterable[Experiment]:
        """Shows how early the scheduled strategies answer."""
        self._take_stock()
        return map(self._run_on_sample, self._schedule)

    def _take_stock(self) -> None:
        self._schedule = self.study.plan(is_guarded=False)
        self._need = {name: self.study.need(self._schedule, name) for name in self.study.hard}
        self._breeder = self._new_breeder()
        self.promise = 1 + sum(map(self._attention, self.study.hard))  # its claim on the budget
        self._next_stocktaking = self.seconds_spent + 1 + len(self._breeder.merit) / 150

    def _introduce(self, seed: Strategy) -> Experiment:
        yield from self._sweep(seed)
        yield from self._race(seed, _SEED_CREDIT)

    def _explore(self) -> Experiment:
        """Sweeps with a strategy that solves what few others do."""
        fresh = {strategy: merit ** 2 for strategy, merit in self._breeder.merit.items()
                 if strategy not in self._swept}
        if fresh:
            yield from self._sweep(self._draw(fresh))

    def _sweep(self, strategy: Strategy) -> Experiment:
        """Tries the unsolved problems, however hopeless they have been for other strategies."""
        self._swept.add(strategy)
        limit = min(3 * _SHORTEST_PROBE, self._longest_probe)
        wins = self._evidence.wins[strategy]
        pending = [name for name in self.study.unsolved()
                   if not self._evidence.is_measured(strategy, name, limit / 2)]
        runs_left = _SWEEP_PATIENCE
        while pending and runs_left > 0:
            folders = {_folder(name) for name in wins if self._need.get(name, 0) > 0.1}
            pending.sort(key=lambda name: (self._lab.problems[name].rating + self._chance.random()
                                           - (_folder(name) in folders) / 2))
            heat, pending = pending[:2 * _HEAT], pending[2 * _HEAT:]
            yield from self._measure(strategy, dict.fromkeys(heat, limit))
            runs_left = _SWEEP_PATIENCE if wins.keys() & heat else runs_left - len(heat)

    def _hunt(self) -> Experiment:
        """Tries something new on a problem that few strategies solve, or none."""
        solvers = self._evidence.solvers
        problem = self._draw({name: self._attention(name) / (1 + len(solvers[name])) ** 0.5
                              for name in self.study.hard})
        relatives = {strategy: merit for strategy, merit in self._breeder.merit.items()
                     if strategy in solvers[problem]}
        if self._breeder.merit and self._chance.random() < 0.55:
            is_local = relatives and self._chance.random() < 0.5
            strategy = self._offspring(self._draw(relatives if is_local else self._breeder.merit))
        else:
            strategy = self._breeder.sample()
        # Problems like this one have needed about so much.
        known = [name for name in self.study.hard if 0 < len(solvers[name]) < 6]
        limit = self._limit_for(problem if solvers[problem] or not known
                                else self._chance.choice(known))
        if self._chance.random() < 0.06:
            limit = min(5 * limit, self._longest_probe)
        credit = yield from self._measure(strategy, {problem: limit})
        if credit > 0:
            yield from self._race(strategy, credit)

    def _improve(self) -> Experiment:
        """Races a variant of a scheduled strategy, first where its parent matters most."""
        if not self._schedule:
            return
        parent = self._draw(self._schedule)
        child = self._offspring(parent)
        wins = self._evidence.wins[parent]
        if not (needs := {name: need for name, need in self._need.items() if name in wins}):
            return
        problem = self._draw(needs)
        credit = yield from self._measure(child, {problem: self._limit_for(problem)})
        is_twin = self._evidence.wins[child].get(problem, 0) == wins.get(problem)
        if not is_twin:
            yield from self._race(child, credit + _MUTANT_CREDIT, parent)

    def _complete(self) -> Experiment:
        """Measures a scheduled strategy where it is needed, up to the work that it will get."""
        if not self._schedule:
            return
        strategy = self._draw({each: part ** 0.5 for each, part in self._schedule.items()})
        yield from self._run_on_sample(strategy)
        allotted = max(self._schedule.get(strategy, 0) * self.study.horizon, _SHORTEST_PROBE)
        limits = {
            name: min(max(self._limit_for(name), 4 * self._evidence.reach(strategy, name)),
                      2 * allotted)
            for name in self.study.hard if not self._evidence.is_measured(strategy, name, allotted)
        }
        urgency = {name: self._attention(name) * self._chance.random() / limit ** 0.5
                   for name, limit in limits.items()}
        urgent = heapq.nlargest(2 * _HEAT, urgency, key=urgency.__getitem__)
        yield from self._measure(strategy, {name: limits[name] for name in urgent})

    def _revive(self) -> Experiment:
        """Races a winner that has had few runs, and so may be better than it looks."""
        if self._breeder.merit:
            yield from self._race(self._draw({
                strategy: merit / (3 + len(self._evidence.failures[strategy]))
                for strategy, merit in self._breeder.merit.items()
            }), 2 * _HEAT)

    def _race(self, strategy: Strategy, credit: float,
              parent: Strategy | None = None) -> Experiment:
        """Runs a strategy on the problems most like its wins, for as long as that pays."""
        while credit > 0 and self.study.is_usable(strategy):
            prospects = self._prospects(strategy, parent or strategy)
            ranking = sorted(prospects, key=prospects.__getitem__, reverse=True)
            heat = [name for name in ranking if self._evidence.solvers[name]][:_HEAT]
            if not heat:
                return
            # A problem that nothing has solved gets in only by outranking the others.
            if ranking[0] not in heat:
                heat.append(ranking[0])
            credit += yield from self._measure(
                strategy, {name: self._limit_for(name) for name in heat})

    def _prospects(self, strategy: Strategy, parent: Strategy) -> dict[str, float]:
        solvers = self._evidence.solvers
        wins = [name for name in self._evidence.wins[parent] | self._evidence.wins[strategy]
                if name in self._need]
        # A strategy that shares rare wins with this one is likely to share others.
        kinship: dict[Strategy, float] = {}
        for name in wins:
            for other in solvers[name]:
                kinship[other] = kinship.get(other, 0) + 1 / len(solvers[name]) / len(wins) ** 0.5
        folders = {_folder(name) for name in wins}
        prospects = {}
        for name in self._need:
            limit = self._limit_for(name)
            if self._evidence.is_measured(strategy, name, 0.7 * limit):
                continue
            ease = (len(solvers[name]) + 0.1) / (self._evidence.attempts[name] + 5)
            likeness = min(1, sum(kinship.get(other, 0) for other in solvers[name]))
            hope = ease ** 0.5 * (0.15 + likeness + 0.2 * (_folder(name) in folders))
            luck = self._chance.uniform(0.4, 1)
            prospects[name] = self._attention(name) * hope * luck / limit ** 0.5
        return prospects

    def _measure(self, strategy: Strategy,
                 limits: Mapping[str, float]) -> Generator[list[Probe], list[Result], float]:
        """Returns the credit that the runs have earned."""
        runs = [self._lab.run(strategy, name, limit) for name, limit in limits.items()
                if self.study.is_usable(strategy)
                and not self._evidence.is_measured(strategy, name, int(limit))]
        if not runs:
            return -1
        results = yield runs
        self.seconds_spent += sum(result.cpu_seconds for result in results)
        credit = -float(len(results))
        for result in results:
            if result.outcome == probes.SOLVED and result.problem in self._need:
                credit += _REWARD * self._need[result.problem]
                # Until the next stocktaking, do not let every race chase the same problem.
                self._need[result.problem] *= 1 - chance(result.work, 0.01, self.study.horizon) / 2
        return credit

    def _run_on_sample(self, strategy: Strategy) -> Experiment:
        yield from self._measure(strategy, dict.fromkeys(self.study.sample, _SAMPLE_LIMIT))

    def _limit_for(self, problem: str) -> float:
        fastest = min(self._evidence.solvers[problem].values(), default=0)
        return min(max(_SHORTEST_PROBE, 2 * fastest), self._longest_probe)

    def _attention(self, problem: str) -> float:
        weariness = 1 + self._evidence.seconds_lost[problem] / _PATIENCE_SECONDS
        if self._evidence.solvers[problem]:
            return self._need[problem] / math.pow(weariness, 0.3)
        return (1.2 - self._lab.problems[problem].rating) / weariness

    def _offspring(self, parent: Strategy) -> Strategy:
        if self._breeder.merit and self._chance.random() < 0.35:
            return self._breeder.cross(parent, self._draw(self._breeder.merit))
        return self._breeder.mutate(parent)

    def _draw(self, weights: Mapping[T, float]) -> T:
        return self._chance.choices(list(weights), list(weights.values()))[0]


@cache
def _folder(problem: str) -> str:
    """The TPTP keeps each domain in a folder."""
    return str(PurePath(problem).parent)
