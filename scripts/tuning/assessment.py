"""Says what the schedules are worth, as far as the journal can tell."""

import json
import random
import statistics
import textwrap
from collections.abc import Sequence

from tuning.evidence import Evidence
from tuning.options import Strategy
from tuning.schedule import Schedule
from tuning.study import Study, work_to_solve

_FOLDS = 5
_CORE_COUNTS = (1, 2, 8, 32)

_LEGEND = f"""\
The last five columns count hard problems, solved by any strategy in the journal ("known") or
within the horizon. They are worked out from recorded runs, and a run that was not made counts as
a failure. "tuned" has seen all the problems. "folds" is {_FOLDS}-fold cross-validation: each
problem is held out from the choice of strategies and shares, but not from the search that bred the
strategies and chose where to run them, so it is optimistic. "strict" also withholds the new
strategies whose first win was on a held-out problem. Nothing is held out from the starting
portfolio: if it was tuned on these problems, "start" is optimistic too."""


def assess(schedules: dict[Study, Schedule], cores: int) -> str:
    return "\n\n".join([_gains(schedules), *_caveats(schedules), _projection(schedules, cores)])


def fault_report(evidence: Evidence, start_key: str) -> list[str]:
    lines = [
        f"{fault.outcome.upper()} on {name} within {fault.limit} units: {fault.cause}\n"
        f"  barred: {json.dumps(strategy.as_json())}"
        for strategy, faults in evidence.faults.items() for name, fault in faults.items()
    ]
    return lines + [
        f"{survey.outcome.upper()} on {name} within {survey.limit} units: {survey.cause}\n"
        "  in the starting portfolio"
        for name, survey in evidence.surveys[start_key].items() if survey.is_fault
    ]


def _gains(schedules: dict[Study, Schedule]) -> str:
    rows = {}
    for study, schedule in schedules.items():
        rows[study.branch.name] = [
            len(schedule), len(study.easy), len(study.hard),
            len(study.hard) - len(study.unsolved()),
            sum(study.starting_work(name) <= study.aim.horizon for name in study.hard),
            _solved(study, schedule, study.hard),
            _cross_validated(study, is_strict=False), _cross_validated(study, is_strict=True),
        ]
    rows["all"] = [sum(column) for column in zip(*rows.values())]
    *_, start, _, folds, strict = rows["all"]
    columns = ["agents", "easy", "hard", "known", "start", "tuned", "folds", "strict"]
    return (f"{_table('branch', columns, rows)}\n\n"
            f"Cross-validated gain: {folds - start:+} problems, or {strict - start:+} strictly.\n\n"
            + textwrap.fill(_LEGEND, 100))


def _solved(study: Study, schedule: Schedule, problems: list[str]) -> int:
    tuned = study.agents(schedule)
    return sum(work_to_solve(study.agents_on(name, tuned), study.evidence.solvers[name])
               <= study.aim.horizon for name in problems)


def _cross_validated(study: Study, is_strict: bool) -> int:
    shuffled = random.Random(0).sample(study.hard, len(study.hard))
    solved = 0
    for fold in range(_FOLDS):
        held_out = set(shuffled[fold::_FOLDS])
        withheld: set[Strategy] = set()
        if is_strict:
            withheld = {strategy for strategy, name in study.evidence.first_problem.items()
                        if name in held_out and strategy not in study.replaced}
        solved += _solved(study, study.plan(held_out, withheld), list(held_out))
    return solved


def _caveats(schedules: dict[Study, Schedule]) -> list[str]:
    caveats = []
    if lost := [name for study, schedule in schedules.items() for name in study.lost(schedule)]:
        caveats.append(f"No room or no sound strategy was found for {len(lost)} problems that the "
                       f"starting portfolio solves: {' '.join(lost)}")
    gained, unsolved = (
        sum(not study.is_surveyed_in_full(name) for study in schedules for name in select(study))
        for select in (Study.gained, Study.unsolved))
    cut_short = "The starting portfolio has not had the whole horizon on"
    if gained:
        caveats.append(f"{cut_short} {gained} problems that only other strategies solve. The gain "
                       "may be too high by that many.")
    if unsolved:
        caveats.append(f"{cut_short} {unsolved} problems that nothing solves. Its agents got the "
                       "benefit of the doubt.")
    return [textwrap.fill(caveat, 100, break_on_hyphens=False) for caveat in caveats]


def _projection(schedules: dict[Study, Schedule], cores: int) -> str:
    solved, medians = [], []
    for count in _CORE_COUNTS:
        works = []
        for study, schedule in schedules.items():
            tuned = study.agents(schedule)
            for name in study.branch.problems:
                work = work_to_solve(study.agents_on(name, tuned), study.evidence.solvers[name],
                                     count)
                if work <= study.aim.horizon / cores:
                    works.append(work)
        solved.append(len(works))
        medians.append(round(statistics.median(works or [0]) / 1000))
    table = _table("cores", list(map(str, _CORE_COUNTS)),
                   {"solved": solved, "median, 1000 units": medians})
    return (f"A projection, not a measurement: all problems, in the wall clock that {cores} cores "
            "need for the horizon.\nIt assumes that cores do not slow each other, and knows no "
            f"answer beyond the limits of the runs.\n\n{table}")


def _table(corner: str, columns: list[str], rows: dict[str, list[int]]) -> str:
    width = max(map(len, [corner, *rows]))
    lines: list[tuple[str, Sequence[object]]] = [(corner, columns), *rows.items()]
    return "\n".join(f"{name:<{width}}" + "".join(f"{cell:>8}" for cell in cells)
                     for name, cells in lines)
