"""Makes new strategies, after the pattern of those that have won."""

import random
from collections import Counter, defaultdict
from collections.abc import Collection

from tuning.options import OptionTable, Strategy, Value
from tuning.study import Study

# What the table's own suggestions weigh, in problems solved and as a part of those.
_PRIOR_PROBLEMS = 4
_PRIOR_PART = 0.12
_DEFAULT_PART = 0.7
_MUTATION_SIZES = (1, 2, 2, 3, 3, 4, 6, 9)
_CROSSING_RATE = 0.25


class Breeder:
    def __init__(self, study: Study, table: OptionTable, frozen: Collection[str],
                 chance: random.Random) -> None:
        self._table = table
        self._chance = chance
        self._names = {
            kind: [name for name, option in table.options.items()
                   if option.is_read_by(kind) and option.alternatives and name not in frozen]
            for kind in table.tunable_kinds
        }
        # Each solved problem has one vote, which its solvers share.
        self.merit: dict[Strategy, float] = defaultdict(float)
        self._idleness: dict[str, Counter[str]] = defaultdict(Counter)
        for problem in study.hard:
            solvers = study.evidence.solvers[problem]
            for strategy in filter(study.is_usable, solvers):
                self.merit[strategy] += 1 / len(solvers)
            self._note_idle_options(solvers)
        self._kind_merit = dict.fromkeys(table.tunable_kinds, 0.0)
        self._votes: dict[tuple[str, str], dict[Value, float]] = defaultdict(
            lambda: defaultdict(float))
        for strategy, merit in self.merit.items():
            self._kind_merit[strategy.kind] += merit
            for name, value in strategy.settings:
                self._votes[strategy.kind, name][value] += merit

    def sample(self) -> Strategy:
        [kind] = self._chance.choices(list(self._kind_merit),
                                      [(1 + merit) ** 0.5 for merit in self._kind_merit.values()])
        boldness = self._chance.uniform(0.3, 1)
        return self._table.strategy(kind, {
            name: self._draw(self._marginal(kind, name))
            for name in self._names[kind] if self._chance.random() < boldness
        })

    def mutate(self, parent: Strategy) -> Strategy:
        options = self._table.defaults | parent.options
        names = self._names[parent.kind]
        marginals = {name: self._marginal(parent.kind, name) for name in names}
        # Change first what winners seldom have, and seldom what has proved to do nothing.
        weights = []
        for name, marginal in marginals.items():
            agreement = marginal.pop(options[name], 0)
            doubt = 1 - agreement / (agreement + sum(marginal.values()))
            weights.append((0.1 + doubt) / (3 + self._idleness[parent.kind][name]) ** 0.7)
        size = self._chance.choice(_MUTATION_SIZES)
        for name in self._chance.choices(names, weights, k=size) if names else []:
            options[name] = self._draw(marginals[name])
        return self._table.strategy(parent.kind, options)

    def cross(self, parent: Strategy, donor: Strategy) -> Strategy:
        if donor.kind != parent.kind or donor == parent:
            return self.mutate(parent)
        offered = self._table.defaults | donor.options
        taken = {name: offered[name] for name in self._names[parent.kind]
                 if self._chance.random() < _CROSSING_RATE}
        return self._table.strategy(parent.kind, parent.options | taken)

    def _marginal(self, kind: str, name: str) -> dict[Value, float]:
        option, total = self._table.options[name], self._kind_merit[kind]
        prior = _PRIOR_PROBLEMS + _PRIOR_PART * total
        weights = dict(self._votes[kind, name])
        weights[option.default] = max(0, total - sum(weights.values())) + prior * _DEFAULT_PART
        for value in option.alternatives:
            weights[value] = (weights.get(value, 0)
                              + prior * (1 - _DEFAULT_PART) / len(option.alternatives))
        return weights

    def _draw(self, weights: dict[Value, float]) -> Value:
        return self._chance.choices(list(weights), list(weights.values()))[0]

    def _note_idle_options(self, solvers: dict[Strategy, int]) -> None:
        """Strategies that need the very same work differ in nothing that mattered.

        That is how the tuner learns which options do nothing on a class of problems.
        """
        first_with: dict[tuple[str, int], Strategy] = {}
        for strategy, work in solvers.items():
            twin = first_with.setdefault((strategy.kind, work), strategy)
            if twin is not strategy:
                differences = set(twin.settings) ^ set(strategy.settings)
                self._idleness[strategy.kind].update({name for name, _ in differences})
