"""Sums up results as text: a line for each list, and one for each run that went wrong."""

import statistics
from collections import Counter

from benchmarking import szs
from benchmarking.results import Results, Run, Setup
from benchmarking.verdicts import Outcome, judge


def report(results: Results) -> str:
    setup = results.setup
    lines = [
        f"{setup.prover.name}: {setup.limits.seconds:g} s, {setup.limits.cores} cores, "
        f"{setup.jobs} at a time, {setup.hardware.processor}, {setup.date}"
    ]
    for list_file, size in setup.lists.items():
        runs = [run for run in results.runs if run.list_file == list_file]
        lines.append(f"{list_file}: {_totals(runs, size, setup)}")
        lines += _failures(runs, setup)
    return "\n".join(lines)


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
    return ", ".join(parts)


def _failures(runs: list[Run], setup: Setup) -> list[str]:
    return [
        f"  {outcome.value} {run.problem}: {verdict.reason}"
        for outcome in (Outcome.WRONG, Outcome.CRASHED)
        for run in sorted(runs, key=lambda run: run.problem)
        if (verdict := judge(run, setup)).outcome is outcome
    ]
