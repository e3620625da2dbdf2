"""Judges a run against the status that its list expects."""

from dataclasses import dataclass
from enum import Enum

from benchmarking import szs
from benchmarking.results import Run, Setup


class Outcome(Enum):
    SOLVED = "solved"
    UNSOLVED = "unsolved"
    WRONG = "wrong"
    CRASHED = "crashed"


@dataclass(frozen=True)
class Verdict:
    outcome: Outcome
    reason: str = ""


def judge(run: Run, setup: Setup) -> Verdict:
    # A wrong answer stays wrong however late it comes, and whatever happens after it.
    for status in run.statuses:
        if szs.contradicts(status, run.expected):
            return Verdict(Outcome.WRONG, f"{status}, expected {run.expected}")
    if run.check_status not in ("", szs.VERIFIED):
        is_excused = setup.competition_seed is not None and run.check_status in szs.UNCONFIRMED
        solution = "model" if szs.DISPROVED.intersection(run.statuses) else "proof"
        return Verdict(Outcome.UNSOLVED if is_excused else Outcome.WRONG,
                       f"its {solution} is {run.check_status}: {run.check_error}")
    if run.killed and not setup.prover.keeps_time:
        return Verdict(Outcome.UNSOLVED)
    if fault := _fault(run):
        return Verdict(Outcome.CRASHED, f"{fault}: {run.last_error}" if run.last_error else fault)
    answered = run.statuses[0] in szs.SETTLED | szs.BAD_INPUT
    in_time = run.wall_seconds <= setup.limits.seconds
    return Verdict(Outcome.SOLVED if answered and in_time else Outcome.UNSOLVED)


def _fault(run: Run) -> str | None:
    if run.killed:
        return "overran the time limit"
    if run.exit_status < 0:
        return f"signal {-run.exit_status}"
    if not run.statuses:
        return f"no status line, exit status {run.exit_status}"
    if len(run.statuses) > 1:
        return f"several status lines ({', '.join(run.statuses)})"
    if run.statuses[0] in szs.FAILED - {run.expected}:
        return f"{run.statuses[0]}, expected {run.expected}"
    return None
