"""Runs a prover on many problems at once, on this machine."""

import os
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass, replace

from benchmarking import szs
from benchmarking.problems import Problem
from benchmarking.processes import Execution, Supervisor
from benchmarking.results import Run, Setup

# Time past the limit in which a prover may still report and exit.
GRACE_SECONDS = 1.0
CHECK_SECONDS = 60


@dataclass(frozen=True)
class Extras:
    keep_comments: bool
    verify_proofs: bool


def run_all(
    setup: Setup, problems: list[Problem], extras: Extras, record: Callable[[Run], None]
) -> None:
    """Calls `record`, on the caller's thread, as each run ends."""
    supervisor = Supervisor()
    deadline = setup.limits.seconds + (GRACE_SECONDS if setup.prover.keeps_time else 0)

    def execute(command: list[str], problem: Problem, seconds: float) -> Execution:
        return supervisor.run(command, os.environ | {"TPTP": str(problem.library)}, seconds)

    def with_check(run: Run, problem: Problem, output: str) -> Run:
        with tempfile.NamedTemporaryFile("w", encoding="utf-8") as solution:
            print(output, file=solution, flush=True)
            command = [setup.prover.command[0], "check", str(problem.path), solution.name]
            check = execute(command, problem, CHECK_SECONDS + GRACE_SECONDS)
        return replace(
            run,
            check_status=", ".join(szs.statuses(check.output)) or "no status",
            check_seconds=round(check.wall_seconds, 4),
            check_error=check.errors.partition("\n")[0],
        )

    def run(problem: Problem) -> Run:
        command = setup.prover.command_for(problem.path, setup.limits)
        execution = execute(command, problem, deadline)
        finished = Run(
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
            comments=szs.comments(execution.output) if extras.keep_comments else [],
        )
        if extras.verify_proofs and szs.PROVED.intersection(finished.statuses):
            return with_check(finished, problem, execution.output)
        return finished

    pool = ThreadPoolExecutor(setup.jobs)
    try:
        for finished in as_completed([pool.submit(run, problem) for problem in problems]):
            record(finished.result())
    finally:
        supervisor.stop()
        pool.shutdown(cancel_futures=True)
