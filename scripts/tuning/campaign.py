"""Spends the budget, phase by phase."""

import random
from collections.abc import Callable, Iterator

from tuning import probes
from tuning.lab import Experiment, Lab
from tuning.options import Strategy
from tuning.portfolios import Portfolio, are_compatible
from tuning.search import Search
from tuning.study import EASY_WORK, Study
from tuning.trimming import trim
from tuning.tuner import Tuner

# The part of the budget at which each phase ends at the latest.
_DEEPENING_ENDS = 0.13
_SEARCH_ENDS = 0.86
_SAMPLING_ENDS = 0.9
_COMPARING_ENDS = 0.94
# After so many experiments in a row with nothing to run, all has been measured.
_MOST_IDLE_EXPERIMENTS = 500


class Campaign:
    def __init__(self, tuner: Tuner, lab: Lab, seeds: list[Portfolio], frozen: list[str],
                 chance: random.Random) -> None:
        self._tuner = tuner
        self._lab = lab
        self._seeds = seeds
        self._frozen = frozen
        self._chance = chance
        self._evidence = lab.journal.evidence

    def conduct(self) -> None:
        self._lab.conduct("repeating faults", [self._repeat_faults()], until=1)
        self._forget_failed_surveys()
        self._survey(list(self._tuner.problems), EASY_WORK, until=1)
        studies = self._tuner.studies()
        self._deepen(studies, Study.unsolved, _DEEPENING_ENDS)
        searches = [self._search_on(study) for study in studies]
        self._lab.conduct("searching", self._experiments(searches), _SEARCH_ENDS)
        sampling = (each for search in searches for each in search.sample_easy_problems())
        self._lab.conduct("timing easy problems", sampling, _SAMPLING_ENDS)
        self._lab.conduct("confirming", self._confirmations(studies), until=1)
        # Otherwise a gain might only mean that the starting portfolio was not tried.
        self._deepen(studies, Study.gained, _COMPARING_ENDS)
        self._lab.conduct("trimming", self._trimmings(studies), until=1)

    def _repeat_faults(self) -> Experiment:
        """A new build may have mended what barred a strategy."""
        yield [
            self._lab.run(strategy, name, fault.limit)
            for strategy, faults in self._evidence.faults.items()
            for name, fault in faults.items() if name in self._tuner.problems
        ]

    def _forget_failed_surveys(self) -> None:
        """They are made again, since pride or the problem may have been mended."""
        surveys = self._evidence.surveys[self._tuner.aim.start_key]
        for name, survey in list(surveys.items()):
            if survey.is_fault or survey.outcome == probes.REFUSED:
                del surveys[name]

    def _survey(self, problems: list[str], limit: float, until: float) -> None:
        done = self._evidence.surveys[self._tuner.aim.start_key]
        pending = [name for name in problems if name not in done or done[name].reach < int(limit)]
        # If the budget runs out, it should be on the problems with the least hope.
        pending.sort(key=lambda name: self._tuner.problems[name].rating + self._chance.random() / 4)
        self._lab.conduct("surveying", self._lab.surveys(self._tuner.aim.start, pending, limit),
                          until)

    def _deepen(self, studies: list[Study], select: Callable[[Study], list[str]],
                until: float) -> None:
        """Gives the starting portfolio ever more of the horizon on the selected problems."""
        horizon = self._tuner.aim.horizon
        for limit in (horizon / 25, horizon / 5, horizon):
            self._survey([name for study in studies for name in select(study)], limit, until)

    def _search_on(self, study: Study) -> Search:
        table = self._tuner.table
        seeds = [agent.strategy for portfolio in self._seeds for agent in portfolio.agents
                 if are_compatible(agent.when, study.branch.when)]
        seeds += [*study.replaced, *(Strategy(kind, ()) for kind in table.tunable_kinds)]
        return Search(study, self._lab, table, self._frozen, list(dict.fromkeys(seeds)),
                      self._chance)

    def _experiments(self, searches: list[Search]) -> Iterator[Experiment]:
        searches = [search for search in searches if search.study.hard]
        idle, runs = 0, self._lab.journal.runs
        while searches and idle < _MOST_IDLE_EXPERIMENTS + self._lab.width:
            # Chance spreads a batch over the branches, and the cube keeps their accounts even.
            [search] = self._chance.choices(
                searches, [(each.promise / (5 + each.seconds_spent)) ** 3 for each in searches])
            yield search.next_experiment()
            idle, runs = idle + 1 if runs == self._lab.journal.runs else 0, self._lab.journal.runs

    def _confirmations(self, studies: list[Study]) -> Iterator[Experiment]:
        """Runs each schedule on the easy problems that it is not yet known to solve."""
        for study in studies:
            schedule = study.plan(is_guarded=False)
            if schedule:
                easy = sorted(set(study.lost(schedule)).intersection(study.easy))
                portfolio = Portfolio(study.agents(schedule), {})
                yield from self._lab.surveys(portfolio, easy, min(10 * EASY_WORK, study.horizon))

    def _trimmings(self, studies: list[Study]) -> Iterator[Experiment]:
        parts = {each: part for study in studies for each, part in study.plan().items()}
        for strategy in sorted(parts, key=parts.__getitem__, reverse=True):
            if strategy not in self._evidence.trimmed:
                yield trim(strategy, studies, self._lab)
