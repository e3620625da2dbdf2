"""Turns the evidence on one branch into goals, and these into a schedule."""

import math
import random
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from tuning import probes
from tuning.branches import Branch
from tuning.evidence import Evidence
from tuning.options import HELPING_KINDS, Strategy
from tuning.portfolios import Agent, Portfolio, holds
from tuning.schedule import Goal, Planner, Schedule, chance

# A problem is easy if the starting portfolio solves it within this work.
EASY_WORK = 3_000_000
_EASY_SAMPLE = 30
# What answering at once is worth, beside answering at all.
_EARLINESS = 0.1
# The chance that the starting portfolio solves a problem that nothing has, where it was not tried.
_UNTRIED_CHANCE = 0.08
_LEAST_PART = 0.006
_MARGIN = 1.1


@dataclass(frozen=True)
class Aim:
    start: Portfolio
    start_key: str
    horizon: float
    most_agents: int  # for each branch


def work_to_solve(agents: list[Agent], solvers: dict[Strategy, int], cores: int = 1) -> float:
    """The work that each core does before one of the agents has the answer."""
    total = sum(agent.share for agent in agents)
    return min((solvers[agent.strategy] * max(1, total / agent.share / cores)
                for agent in agents if agent.strategy in solvers), default=math.inf)


class Study:
    def __init__(self, branch: Branch, aim: Aim, evidence: Evidence) -> None:
        self.branch = branch
        self.aim = aim
        self.evidence = evidence
        self._agents_for = cache(aim.start.agents_for)
        self.easy = [name for name in branch.problems if self._surveyed_work(name) <= EASY_WORK]
        self.hard = sorted(set(branch.problems) - set(self.easy))
        # Easy problems are too many to measure, so a few stand for all.
        self.sample = random.Random(0).sample(self.easy, min(len(self.easy), _EASY_SAMPLE))
        # The schedule takes the place of the agents that are not carried over.
        replaced = self._mean_shares(is_carried=False)
        self.total_share = sum(replaced.values()) or 1
        self.replaced = {each: share / self.total_share for each, share in replaced.items()}
        self._carried = {each: share / self.total_share
                         for each, share in self._mean_shares(is_carried=True).items()}
        self.horizon = aim.horizon / (1 + sum(self._carried.values()))

    def plan(self, held_out: Collection[str] = (), barred: Collection[Strategy] = (),
             is_guarded: bool = True) -> Schedule:
        """A guarded schedule solves all that the starting portfolio is known to solve."""
        goals = self._goals(held_out)
        planner = Planner(goals, self._carried)
        candidates = [each for each in dict.fromkeys(s for goal in goals for s in goal.solvers)
                      if self.is_usable(each) and each not in barred]
        chosen = planner.choose(candidates, self.aim.most_agents)
        chosen = chosen or list(filter(self.is_usable, self.replaced))
        floors = dict.fromkeys(chosen, min(_LEAST_PART, 0.5 / self.aim.most_agents))
        schedule = planner.share_out(floors)
        while is_guarded and self._raise_floors(floors, schedule, held_out, barred):
            schedule = planner.share_out(floors)
        return schedule

    def is_usable(self, strategy: Strategy) -> bool:
        return strategy.kind not in HELPING_KINDS and strategy not in self.evidence.faults

    def need(self, schedule: Schedule, problem: str) -> float:
        """From 1 for a problem that the schedule misses, towards 0 for one it is sure of."""
        solvers = self.evidence.solvers[problem]
        return math.prod(1 - chance(solvers[strategy], part, self.horizon)
                         for parts in (schedule, self._carried)
                         for strategy, part in parts.items() if strategy in solvers)

    def agents(self, schedule: Schedule) -> list[Agent]:
        return [
            Agent(f"{self.branch.name}-{place}", strategy,
                  min(max(float(f"{part * self.total_share:.3g}"), 0.001), 1000), self.branch.when)
            for place, (strategy, part) in enumerate(schedule.items(), start=1)
        ]

    def agents_on(self, problem: str, tuned: list[Agent]) -> list[Agent]:
        return tuned + [agent for agent in self.starting_agents(problem) if agent.is_carried]

    def starting_agents(self, problem: str) -> list[Agent]:
        return self._agents_for(self.evidence.features[problem])

    def starting_work(self, problem: str) -> float:
        """As measured or as worked out, whichever is less."""
        return min(self._surveyed_work(problem), self._estimated_work(problem))

    def lost(self, schedule: Schedule) -> list[str]:
        """The problems that the starting portfolio is known to solve, and the schedule is not."""
        tuned = self.agents(schedule)
        return [
            name for name in self.branch.problems
            if work_to_solve(self.agents_on(name, tuned), self.evidence.solvers[name])
            > self.aim.horizon >= self.starting_work(name)
        ]

    def unsolved(self) -> list[str]:
        return [name for name in self.hard if not self.evidence.solvers[name]]

    def gained(self) -> list[str]:
        """The problems that some strategy solves, and the starting portfolio is not known to."""
        return [name for name in self.hard
                if self.evidence.solvers[name] and self.starting_work(name) > self.aim.horizon]

    def is_surveyed_in_full(self, problem: str) -> bool:
        survey = self.evidence.surveys[self.aim.start_key].get(problem)
        return survey is not None and survey.reach >= int(self.aim.horizon)

    def _estimated_work(self, problem: str) -> float:
        return work_to_solve(self.starting_agents(problem), self.evidence.solvers[problem])

    def _surveyed_work(self, problem: str) -> float:
        survey = self.evidence.surveys[self.aim.start_key].get(problem)
        if survey is None:
            return self._estimated_work(problem)
        return survey.work if survey.outcome == probes.SOLVED else math.inf

    def _mean_shares(self, is_carried: bool) -> dict[Strategy, float]:
        shares: dict[Strategy, float] = defaultdict(float)
        features = [self.evidence.features[name] for name in self.branch.problems]
        for agent in self.aim.start.agents:
            if agent.is_carried == is_carried:
                if served := sum(holds(agent.when, each) for each in features):
                    shares[agent.strategy] += agent.share * served / len(features)
        return shares

    def _goals(self, held_out: Collection[str]) -> list[Goal]:
        goals = []
        weights = dict.fromkeys(self.hard, 1.0)
        weights |= {name: len(self.easy) / len(self.sample) for name in self.sample}
        for name, weight in weights.items():
            if name not in held_out and (solvers := self.evidence.solvers[name]):
                goals += [Goal(1, self.horizon, solvers),
                          Goal(weight * _EARLINESS, min(EASY_WORK, self.horizon), solvers)]
        # A starting agent has the benefit of the doubt as far as it has not been tried.
        unsolved = [name for name in self.unsolved() if name not in held_out]
        for strategy, part in self.replaced.items():
            allotted = part * self.horizon
            untried = sum(max(0, 1 - self.evidence.reach(strategy, name) / allotted)
                          for name in unsolved)
            goals.append(Goal(_UNTRIED_CHANCE * part * untried, self.horizon,
                              {strategy: allotted / 2}))
        return goals

    def _raise_floors(self, floors: Schedule, schedule: Schedule, held_out: Collection[str],
                      barred: Collection[Strategy]) -> bool:
        """Reserves enough for a solver of each lost problem. Returns whether anything changed."""
        before = dict(floors)
        for name in self.lost(schedule):
            if name in held_out:
                continue
            carried = sum(agent.share for agent in self.agents_on(name, [])) / self.total_share
            needed = {
                strategy: max(_MARGIN * work * (1 + carried) / self.aim.horizon, _LEAST_PART,
                              floors.get(strategy, 0))
                for strategy, work in self.evidence.solvers[name].items()
                if self.is_usable(strategy) and strategy not in barred
            }
            if needed:
                rescuer = min(needed, key=lambda each: (needed[each] - floors.get(each, 0),
                                                        -len(self.evidence.wins[each])))
                if sum((floors | {rescuer: needed[rescuer]}).values()) <= 1:
                    floors[rescuer] = needed[rescuer]
        return floors != before
