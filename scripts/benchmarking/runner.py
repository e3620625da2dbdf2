"""One run of a prover on a problem, as a task for a back end."""

import tempfile
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from benchmarking import hardware, szs
from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from benchmarking.processes import Supervisor
from benchmarking.results import Run, Setup
from benchmarking.scrambling import scrambled

# Time past the limit in which a prover may still report and exit.
GRACE_SECONDS = 1.0
CHECK_SECONDS = 60


@dataclass(frozen=True)
class Attempt:
    setup: Setup
    problem: Problem

    @property
    def most_seconds(self) -> float:
        checking = CHECK_SECONDS + GRACE_SECONDS if self.setup.prover.is_checked else 0
        return self.setup.limits.seconds + GRACE_SECONDS + checking

    def perform(self, supervisor: Supervisor) -> Record:
        with tempfile.TemporaryDirectory() as folder:
            run = self._run(self._as_posed(Path(folder)), supervisor)
        return {"prover": self.setup.prover.name, **asdict(run)}

    def _as_posed(self, folder: Path) -> Problem:
        problem, seed = self.problem, self.setup.competition_seed
        return problem if seed is None else scrambled(problem, seed, folder)

    def _run(self, problem: Problem, supervisor: Supervisor) -> Run:
        prover, limits = self.setup.prover, self.setup.limits
        deadline = limits.seconds + (GRACE_SECONDS if prover.keeps_time else 0)
        start = supervisor.prove if prover.is_pride else supervisor.run
        execution = start(prover.command_for(problem.path, limits), problem.environment, deadline)
        run = Run(
            list_file=str(problem.list_file),
            problem=problem.name,
            expected=problem.expected,
            statuses=szs.statuses(execution.output),
            exit_status=execution.exit_status,
            killed=execution.killed,
            wall_seconds=round(execution.wall_seconds, 4),
            cpu_seconds=round(execution.cpu_seconds, 4),
            peak_memory_kb=execution.peak_memory_kb,
            last_error=execution.last_error,
            comments=szs.comments(execution.output) if self.setup.keeps_comments else [],
            is_scrambled=problem != self.problem,
            processor=hardware.this_machine().processor,
        )
        has_model = szs.DISPROVED.intersection(run.statuses) and szs.has_model(execution.output)
        if prover.is_checked and (has_model or szs.PROVED.intersection(run.statuses)):
            return self._checked(run, problem, execution.output, supervisor)
        return run

    def _checked(self, run: Run, problem: Problem, output: str, supervisor: Supervisor) -> Run:
        with tempfile.NamedTemporaryFile("w", encoding="utf-8") as solution:
            print(output, file=solution, flush=True)
            command = self.setup.prover.check_command_for(problem.path, Path(solution.name))
            check = supervisor.run(command, problem.environment, CHECK_SECONDS + GRACE_SECONDS)
        return replace(
            run,
            check_status=", ".join(szs.statuses(check.output)) or "no status",
            check_seconds=round(check.wall_seconds, 4),
            check_error=check.errors.partition("\n")[0],
        )
