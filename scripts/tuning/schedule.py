"""Chooses strategies and their shares, greedily.

pride interleaves its agents, so one with the part f of the CPU that needs the work w alone has
its answer after w / f in all. The schedule is for unseen problems, of which the measured ones
are samples. So credit falls off smoothly around the deadline, and a problem that is covered
already still earns some.
"""

import heapq
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from tuning.options import Strategy

Schedule = dict[Strategy, float]  # parts of the CPU, which add up to 1

# The chance that a strategy which solves a problem at once solves an unseen one like it.
TRANSFER = 0.7
_LEAST_GAIN = 0.1
_STEPS = 200


@dataclass(frozen=True)
class Goal:
    weight: float
    deadline: float
    solvers: Mapping[Strategy, float]  # with the work that each needs


def chance(work: float, part: float, deadline: float) -> float:
    return TRANSFER * part / (part + work / deadline)


class Planner:
    def __init__(self, goals: list[Goal], fixed: Schedule) -> None:
        """The `fixed` strategies run beside the schedule in any case."""
        self._unmet = [goal.weight for goal in goals]
        self._serves: dict[Strategy, list[tuple[int, float]]] = defaultdict(list)
        for index, goal in enumerate(goals):
            for strategy, work in goal.solvers.items():
                self._serves[strategy].append((index, work / goal.deadline))
        self._parts: Schedule = {}
        for strategy, part in fixed.items():
            self._set(strategy, part)
        self._fixed = fixed

    def choose(self, candidates: list[Strategy], most: int) -> list[Strategy]:
        """Picks as if all had equal shares."""
        return list(self._climb(candidates, {}, 1 / most, most, is_repeatable=False))

    def share_out(self, floors: Schedule) -> Schedule:
        steps = int((1 - sum(floors.values())) * _STEPS)
        parts = self._climb(list(floors), floors, 1 / _STEPS, steps, is_repeatable=True)
        total = sum(parts.values())
        return {strategy: parts[strategy] / total
                for strategy in sorted(parts, key=parts.__getitem__, reverse=True)}

    def _climb(self, candidates: list[Strategy], floors: Schedule, step: float, steps: int,
               is_repeatable: bool) -> Schedule:
        parts = dict(floors)
        self._assign(parts)
        # Gains only shrink as the schedule grows, so a stale gain is an upper bound.
        queue = [(-self._gain(each, step), place) for place, each in enumerate(candidates)]
        heapq.heapify(queue)
        while queue and steps > 0:
            _, place = heapq.heappop(queue)
            strategy = candidates[place]
            gain = self._gain(strategy, step)
            if not queue or gain >= -queue[0][0]:
                if not is_repeatable and gain < _LEAST_GAIN:
                    break
                parts[strategy] = parts.get(strategy, 0) + step
                self._assign({strategy: parts[strategy]})
                steps -= 1
                if not is_repeatable:
                    continue
            heapq.heappush(queue, (-gain, place))
        self._assign(dict.fromkeys(parts, 0))
        return parts

    def _assign(self, parts: Schedule) -> None:
        for strategy, part in parts.items():
            self._set(strategy, part + self._fixed.get(strategy, 0))

    def _gain(self, strategy: Strategy, step: float) -> float:
        part = self._parts.get(strategy, 0)
        return sum(self._unmet[index] * (1 - _shrinkage(needed, part, part + step))
                   for index, needed in self._serves[strategy])

    def _set(self, strategy: Strategy, part: float) -> None:
        before = self._parts.get(strategy, 0)
        for index, needed in self._serves[strategy]:
            self._unmet[index] *= _shrinkage(needed, before, part)
        self._parts[strategy] = part


def _shrinkage(needed: float, before: float, after: float) -> float:
    """The factor by which a goal is less unmet when a solver's part grows."""
    return (1 - chance(needed, after, 1)) / (1 - chance(needed, before, 1))
