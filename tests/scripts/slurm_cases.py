"""What must hold on any Slurm. test_slurm.py runs this on a mock, and real_slurm.py on Slurm."""

import subprocess

from benchmarking.results import load
from sandbox import PRIDE, PROVE, SHELL, Sandbox

ON_SLURM = ["--slurm", "-j", "2", "--cores", "1", "-t", "60"]
KILL_THE_JOB = "kill -KILL $PPID\n"


class SlurmCases(Sandbox):
    def answers(self) -> list[tuple[str, list[str], list[str]]]:
        return sorted((run.problem, run.statuses, run.comments)
                      for run in load(self.output)[0].runs)

    def test_results_are_those_of_a_local_run(self) -> None:
        for name in ["a.p", "$(b) 'c'.p", "d.p"]:
            self.add(name, PROVE + 'echo "% $0"')
        self.call("--comments", *SHELL)
        local = self.answers()
        self.assertIn("solved 3 of 3", self.call("--comments", *ON_SLURM, *SHELL))
        self.assertEqual(self.answers(), local)
        self.assertEqual(list(self.folder.glob("*.slurm")), [])

    def test_the_runs_of_a_failed_job_are_repeated(self) -> None:
        self.add("a.p", f'mkdir "$TPTP/once" && {KILL_THE_JOB}{PROVE}')
        output = self.call(*ON_SLURM, *SHELL)
        self.assertIn("1 runs undone", output)
        self.assertIn("solved 1 of 1", output)

    def test_a_failed_job_is_not_a_timeout(self) -> None:
        self.add("a.p", PROVE)
        self.add("b.p", KILL_THE_JOB)
        self.assertIn("1 runs failed to finish", self.call(*ON_SLURM, *SHELL, exit_status=4))
        self.assertEqual(self.answers(), [("a.p", ["Theorem"], [])])
        (self.folder / "b.p").write_text(PROVE)
        self.assertIn("Resuming", self.call(*ON_SLURM, *SHELL))
        self.assertEqual(len(self.answers()), 2)

    def test_jobs_that_outlive_bench_are_collected_and_not_run_again(self) -> None:
        fifo = self.fifo()
        self.add("a.p", f'printf a >>"$TPTP/ran"; cat "$TPTP/fifo"\n{PROVE}')
        with subprocess.Popen(self.command(*ON_SLURM, *SHELL), stderr=subprocess.DEVNULL) as bench:
            with fifo.open("w"):
                bench.kill()
                bench.wait()
        self.assertIn("add --slurm", self.call(*SHELL, exit_status=2))
        self.assertIn("solved 1 of 1", self.call(*ON_SLURM, *SHELL))
        self.assertEqual((self.folder / "ran").read_text(), "a")

    def test_a_refused_job_is_reported(self) -> None:
        self.add("a.p", PROVE)
        self.assertRegex(self.call("--sbatch=--partition=absent", *ON_SLURM, *SHELL, exit_status=4),
                         "sbatch refused the job: .*partition")

    def test_tune(self) -> None:
        self.script = "tune"
        self.add("a.p", "fof(a, axiom, ![X]: p(X)). fof(goal, conjecture, p(c)).")
        start = self.folder / "start.json"
        start.write_text('{"version": 1, "agents": [{"name": "plain"}]}')
        self.call("--executable", PRIDE, "--from", str(start), "--slurm", "-j", "2")
        self.assertIn('"name": "fo-1"', self.output.read_text())
