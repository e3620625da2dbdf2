"""Drops the options of a strategy that change nothing on the problems that it solves."""

from collections.abc import Generator

from tuning import probes
from tuning.evidence import Result
from tuning.lab import Experiment, Lab
from tuning.options import Strategy
from tuning.probes import Probe
from tuning.study import Study

# On fewer problems, equal work would show too little.
_FEWEST_WITNESSES = 4


def trim(strategy: Strategy, studies: list[Study], lab: Lab) -> Experiment:
    wins = lab.journal.evidence.wins[strategy]
    hard = [name for study in studies for name in study.hard if name in wins]
    easy = [name for study in studies for name in study.sample if name in wins]
    witnesses = sorted(hard + easy[:2 * _FEWEST_WITNESSES], key=wins.__getitem__)
    if len(witnesses) < _FEWEST_WITNESSES:
        return
    idle = list(strategy.options)
    verified: dict[str, list[str]] = {}
    # A smaller set of options must pass again where a larger one has passed.
    while idle and (pending := [name for name in witnesses if verified.get(name) != idle]):
        problem = pending[0]
        if problem in wins:
            idle = yield from _idle_on(problem, strategy, idle, lab)
        verified[problem] = idle
    number = lab.journal.number_of(strategy)
    lab.journal.add({"type": "trimmed", "strategy": number, "without": idle})


def _idle_on(problem: str, strategy: Strategy, suspects: list[str],
             lab: Lab) -> Generator[list[Probe], list[Result], list[str]]:
    """Those of the suspects that can be dropped together without changing the work."""
    wins = lab.journal.evidence.wins[strategy]

    def trial(dropped: list[str]) -> Probe:
        return lab.trial(strategy, dropped, problem, 1.1 * wins[problem] + 1000)

    def is_same(result: Result) -> bool:
        return result.outcome == probes.SOLVED and result.work == wins.get(problem)

    [together] = yield [trial(suspects)]
    if is_same(together):
        return suspects
    # The work in the journal may be that of another build, or of a run among other agents.
    yield [lab.run(strategy, problem, 2 * wins[problem])]
    if problem not in wins or is_same(together):
        return suspects
    singly = yield [trial([name]) for name in suspects]
    idle = [name for name, result in zip(suspects, singly) if is_same(result)]
    while idle and problem in wins and not is_same((yield [trial(idle)])[0]):
        idle = idle[:len(idle) // 2]
    return idle
