"""Runs experiments on a back end, within a budget, and writes their runs to the journal.

An experiment is a generator. It yields the probes that it needs next and is sent their results,
so it reads as a sequence of steps, while the probes of many experiments go out in one batch.
"""

import json
import sys
import time
from collections.abc import Generator, Iterable
from dataclasses import replace
from hashlib import sha256
from itertools import islice

from benchmarking.backends import Backend
from benchmarking.frontend import Progress
from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from tuning.evidence import Result
from tuning.journal import Journal, result_of
from tuning.options import HELPING_KINDS, OptionTable, Strategy
from tuning.portfolios import Portfolio, portfolio_text
from tuning.probes import CRASHED, Probe
from tuning.prover import Pride

Experiment = Generator[list[Probe], list[Result], None]


def survey_key(portfolio: Portfolio, table: OptionTable) -> str:
    """A survey holds for one portfolio, and for the features that pride knew at the time."""
    text = portfolio_text(portfolio, table) + " ".join(table.features)
    return sha256(text.encode()).hexdigest()[:16]


class Lab:
    def __init__(self, pride: Pride, problems: dict[str, Problem], journal: Journal,
                 backend: Backend, width: int, budget_seconds: float, model: str) -> None:
        self.journal = journal
        self._pride = pride
        self.problems = problems
        self._backend = backend
        self.width = width  # experiments under way at once
        self._budget_seconds = budget_seconds
        self._model = model
        self._progress = Progress()

    @property
    def part_spent(self) -> float:
        return (self.journal.seconds_spent + time.process_time()) / self._budget_seconds

    def run(self, strategy: Strategy, problem: str, limit: float) -> Probe:
        heading = {"type": "run", "strategy": self.journal.number_of(strategy)}
        return self._alone(strategy, problem, limit, heading)

    def trial(self, strategy: Strategy, without: list[str], problem: str, limit: float) -> Probe:
        """Its answer does not count as a win: it would only repeat that of the whole strategy."""
        number = self.journal.number_of(strategy)
        heading = {"type": "trial", "strategy": number, "without": without}
        return self._alone(strategy.without(without), problem, limit, heading)

    def surveys(self, portfolio: Portfolio, problems: list[str], limit: float) -> list[Experiment]:
        numbers = {agent.name: self.journal.number_of(agent.strategy) for agent in portfolio.agents}
        text = portfolio_text(replace(portfolio, model=self._model), self._pride.table)
        heading = {"type": "survey", "portfolio": survey_key(portfolio, self._pride.table)}

        def survey(problem: str) -> Experiment:
            [result] = yield [Probe(self._pride.path, self.problems[problem], int(limit), text,
                                    numbers, heading)]
            if result.outcome == CRASHED:
                yield self._search_for_culprit(portfolio, problem, limit)

        return list(map(survey, problems))

    def conduct(self, phase: str, experiments: Iterable[Experiment], until: float) -> None:
        """Stops when they are done, or when the part `until` of the budget is spent."""
        waiting = iter(experiments)
        under_way: list[tuple[Experiment, list[Probe]]] = []
        while self.part_spent < until:
            started = ((each, probes) for each in waiting if (probes := next(each, None)))
            under_way += islice(started, self.width - len(under_way))
            if not under_way:
                break
            results = iter(self._perform(phase, [each for _, step in under_way for each in step]))
            under_way = [
                (experiment, following) for experiment, step in under_way
                if (following := _resume(experiment, list(islice(results, len(step)))))
            ]
        self._progress.clear()

    def _search_for_culprit(self, portfolio: Portfolio, problem: str, limit: float) -> list[Probe]:
        """A crash names no agent, so each runs alone, with some more work than it can have had."""
        features = self.journal.evidence.features.get(problem)
        agents = portfolio.agents if features is None else portfolio.agents_for(features)
        total = sum(agent.share for agent in agents)
        return [self.run(agent.strategy, problem, limit * min(1, 10 * agent.share / total))
                for agent in agents if agent.strategy.kind not in HELPING_KINDS]

    def _alone(self, strategy: Strategy, problem: str, limit: float, heading: Record) -> Probe:
        portfolio = json.dumps({"version": 1, "agents": [{"name": "alone", **strategy.as_json()}]}
                               | ({"model": self._model} if self._model else {}))
        return Probe(self._pride.path, self.problems[problem], int(limit), portfolio,
                     {"alone": heading["strategy"]}, heading)

    def _perform(self, phase: str, probes: list[Probe]) -> list[Result]:
        def key(heading: Record, problem: str, limit: int) -> tuple[object, ...]:
            return heading.get("strategy"), *heading.get("without", []), problem, limit

        results: dict[tuple[object, ...], Result] = {}

        def receive(record: Record) -> None:
            self.journal.add(record)
            result = results[key(record, record["problem"], record["limit"])] = result_of(record)
            if result.is_fault:
                print(f"tune: {result.outcome.upper()} on {result.problem}: {result.cause}",
                      file=sys.stderr)
            self._progress.show(
                f"{phase}: {self.part_spent:.0%} of the budget, {self.journal.runs} runs in all")

        keys = [key(probe.heading, probe.problem.name, probe.limit) for probe in probes]
        self._backend.run(list(dict(zip(keys, probes)).values()), receive)
        return [results[each] for each in keys]


def _resume(experiment: Experiment, results: list[Result]) -> list[Probe]:
    try:
        return experiment.send(results)
    except StopIteration:
        return []
