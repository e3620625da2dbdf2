"""Sums up results as text: a line for each list, and one for each run that went wrong."""

import statistics
from collections import Counter

from benchmarking import szs
from benchmarking.results import Results, Run, Setup
from benchmarking.verdicts import Outcome, judge


def report(results: Results) -> str:
    setup = results.setup
    lines = [f"{setup.prover.name}: {conditions(results)}"]
    for list_file, size in setup.lists.items():
        runs = [run for run in results.runs if run.list_file == list_file]
        lines.append(f"{list_file}: {_totals(runs, size, setup)}")
        lines += _failures(runs, setup)
    return "\n".join(lines)


def conditions(results: Results) -> str:
    setup = results.setup
    parts = [f"{setup.limits.seconds:g} s", f"{setup.limits.cores} cores",
             f"{setup.jobs} at a time", results.processors, setup.date]
    if setup.competition_seed is not None:
        parts.append(f"competition mode with seed {setup.competition_seed}")
        if not setup.is_renamed:
            parts.append("names kept")
        parts.append("proofs checked" if setup.prover.is_checked else "proofs not checked")
    if setup.is_served and setup.prover.is_pride:
        parts.append("includes read once")
    return ", ".join(parts)


def _totals(runs: list[Run], size: int, setup: Setup) -> str:
    counts = Counter(judge(run, setup).outcome for run in runs)
    parts = [
        f"solved {counts[Outcome.SOLVED]} of {size}",
        f"wrong {counts[Outcome.WRONG]}",
        f"crashed {counts[Outcome.CRASHED]}",
    ]
    if len(runs) < size:
        parts.append(f"not run {size - len(runs)}")
    times = [run.wall_seconds for run in runs if judge(run, setup).outcome is Outcome.SOLVED]
    if times:
        parts.append(f"median {statistics.median(times):.3f} s")
    if checked := [run for run in runs if run.check_status]:
        verified = sum(run.check_status == szs.VERIFIED for run in checked)
        median = statistics.median(run.check_seconds for run in checked)
        parts.append(f"verified {verified} of {len(checked)} proofs in a median {median:.3f} s")
    if setup.competition_seed is not None:
        parts += _exceptions_to_competition(runs, setup)
    return ", ".join(parts)


def _exceptions_to_competition(runs: list[Run], setup: Setup) -> list[str]:
    counts = {
        "counted unchecked": sum(
            judge(run, setup).outcome is Outcome.SOLVED and not run.check_status
            and run.statuses[0] in szs.SETTLED for run in runs),
        "not scrambled": sum(not run.is_scrambled for run in runs),
    }
    return [f"{exception} {count}" for exception, count in counts.items() if count]


def _failures(runs: list[Run], setup: Setup) -> list[str]:
    return [
        f"  {outcome.value} {run.problem}: {verdict.reason}"
        for outcome in (Outcome.WRONG, Outcome.CRASHED, Outcome.UNSOLVED)
        for run in sorted(runs, key=lambda run: run.problem)
        if (verdict := judge(run, setup)).outcome is outcome and verdict.reason
    ]
