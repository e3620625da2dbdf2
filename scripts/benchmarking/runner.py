"""One run of a prover on a problem, as a task for a back end."""

import tempfile
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from benchmarking import hardware, smtlib, szs
from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from benchmarking.processes import Execution, Supervisor
from benchmarking.results import Run, Setup
from benchmarking.scrambling import scrambled

# Time past the limit in which a prover may still report and exit.
GRACE_SECONDS = 1.0
CHECK_SECONDS = 60
CONVERSION_SECONDS = 60


@dataclass(frozen=True)
class Attempt:
    setup: Setup
    problem: Problem
    converter: str  # the pride that writes SMT-LIB
    scrambled_includes: Path  # shared by all attempts, on all machines

    @property
    def most_seconds(self) -> float:
        checking = CHECK_SECONDS + GRACE_SECONDS if self.setup.prover.is_checked else 0
        converting = CONVERSION_SECONDS + GRACE_SECONDS if self.setup.prover.reads_smtlib else 0
        return self.setup.limits.seconds + GRACE_SECONDS + checking + converting

    def perform(self, supervisor: Supervisor) -> Record:
        with tempfile.TemporaryDirectory() as folder:
            problem = self._as_posed(Path(folder))
            if self.setup.prover.reads_smtlib:
                run = self._run_converted(problem, Path(folder, "converted.smt2"), supervisor)
            else:
                run = self._run(problem, supervisor)
        return {"prover": self.setup.prover.name, **asdict(run)}

    def _as_posed(self, folder: Path) -> Problem:
        problem, seed = self.problem, self.setup.competition_seed
        if seed is None:
            return problem
        return scrambled(problem, seed, folder, self.scrambled_includes)

    def _execute(self, problem: Problem, supervisor: Supervisor) -> Execution:
        prover, limits = self.setup.prover, self.setup.limits
        deadline = limits.seconds + (GRACE_SECONDS if prover.keeps_time else 0)
        start = supervisor.prove if prover.is_pride else supervisor.run
        return start(prover.command_for(problem.path, limits), problem.environment, deadline)

    def _observed(self, problem: Problem, execution: Execution, statuses: list[str]) -> Run:
        return Run(
            list_file=str(problem.list_file),
            problem=problem.name,
            expected=problem.expected,
            statuses=statuses,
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

    def _run_converted(self, problem: Problem, script: Path, supervisor: Supervisor) -> Run:
        """The conversion is not timed. If it fails, it is what the run records."""
        command = smtlib.conversion_command(self.converter, str(problem.path), CONVERSION_SECONDS)
        conversion = supervisor.run(command, problem.environment,
                                    CONVERSION_SECONDS + GRACE_SECONDS)
        if conversion.exit_status != 0:
            return self._observed(problem, conversion, szs.statuses(conversion.output))
        script.write_text(conversion.output, encoding="utf-8")
        execution = self._execute(replace(problem, path=script), supervisor)
        return self._observed(problem, execution,
                              smtlib.statuses(conversion.output, execution.output))

    def _run(self, problem: Problem, supervisor: Supervisor) -> Run:
        execution = self._execute(problem, supervisor)
        run = self._observed(problem, execution, szs.statuses(execution.output))
        has_model = szs.DISPROVED.intersection(run.statuses) and szs.has_model(execution.output)
        if self.setup.prover.is_checked and (has_model or szs.PROVED.intersection(run.statuses)):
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
