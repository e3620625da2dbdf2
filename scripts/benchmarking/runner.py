"""Runs a prover on many problems at once, on this machine."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed

from benchmarking import szs
from benchmarking.problems import Problem
from benchmarking.processes import Supervisor
from benchmarking.results import Run, Setup

# Time past the limit in which a prover may still report and exit.
GRACE_SECONDS = 1.0


def run_all(
    setup: Setup, problems: list[Problem], keep_comments: bool, record: Callable[[Run], None]
) -> None:
    """Calls `record`, on the caller's thread, as each run ends."""
    supervisor = Supervisor()
    environment = dict(os.environ)
    deadline = setup.limits.seconds + (GRACE_SECONDS if setup.prover.keeps_time else 0)

    def run(problem: Problem) -> Run:
        command = setup.prover.command_for(problem.path, setup.limits)
        execution = supervisor.run(command, environment | {"TPTP": str(problem.library)}, deadline)
        return Run(
            list_file=str(problem.list_file),
            problem=problem.name,
            expected=problem.expected,
            statuses=szs.statuses(execution.output),
            exit_status=execution.exit_status,
            killed=execution.killed,
            wall_seconds=round(execution.wall_seconds, 4),
            cpu_seconds=round(execution.cpu_seconds, 4),
            peak_memory_kb=execution.peak_memory_kb,
            last_error=execution.errors.strip().rpartition("\n")[2],
            comments=szs.comments(execution.output) if keep_comments else [],
        )

    pool = ThreadPoolExecutor(setup.jobs)
    try:
        for finished in as_completed([pool.submit(run, problem) for problem in problems]):
            record(finished.result())
    finally:
        supervisor.stop()
        pool.shutdown(cancel_futures=True)
