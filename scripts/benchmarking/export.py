"""Writes results as CSV, a row for each run."""

import csv
from pathlib import Path

from benchmarking.results import Results
from benchmarking.verdicts import judge

_COLUMNS = ["prover", "list", "problem", "expected", "status", "verdict", "reason", "wall_seconds",
            "cpu_seconds", "peak_memory_kb", "check_status", "limit_seconds", "cores"]


def write_csv(path: Path, everyone: list[Results]) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(_COLUMNS)
        for results in everyone:
            setup = results.setup
            for run in sorted(results.runs, key=lambda run: (run.list_file, run.problem)):
                verdict = judge(run, setup)
                writer.writerow(map(_inert, [
                    setup.prover.name, run.list_file, run.problem, run.expected,
                    " ".join(run.statuses), verdict.outcome.value, verdict.reason,
                    run.wall_seconds, run.cpu_seconds, run.peak_memory_kb, run.check_status,
                    setup.limits.seconds, setup.limits.cores,
                ]))


def _inert(cell: object) -> object:
    """A spreadsheet would take such text for a formula."""
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_formula else cell
