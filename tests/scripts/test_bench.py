"""scripts/bench from the outside. The stand-in prover runs each problem as a shell script."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from benchmarking.results import Run, load

BENCH = Path(__file__).resolve().parents[2] / "scripts" / "bench"
SHELL = ["--prover", "command", "--", "sh", "{problem}"]
PROVE = "echo '% SZS status Theorem for it'\n"


class BenchTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(" it's $ödd; {cores}")))
        self.list_file = self.folder / "list.tsv"
        self.list_file.write_text("problem\tstatus\trating\n")
        self.output = self.folder / "results.jsonl"

    def add(self, name: str, text: str, expected: str = "Theorem") -> None:
        (self.folder / name).write_text(text)
        with self.list_file.open("a") as file:
            print(name, expected, "?", sep="\t", file=file)

    def command(self, *arguments: str) -> list[str]:
        return [sys.executable, str(BENCH), str(self.list_file), "-o", str(self.output), *arguments]

    def bench(self, *arguments: str, exit_status: int = 0) -> str:
        done = subprocess.run(self.command(*arguments), capture_output=True, text=True)
        self.assertEqual(done.returncode, exit_status, done.stdout + done.stderr)
        return done.stdout + done.stderr

    def only_run(self) -> Run:
        [run] = load(self.output)[0].runs
        return run

    def fifo(self) -> Path:
        """Its reader sees the end of the file once every process that held it has died."""
        os.mkfifo(self.folder / "fifo")
        return self.folder / "fifo"

    def test_records_a_run(self) -> None:
        self.add('"a" ^1+$(b).p', PROVE + "echo '% note'; echo warning >&2; exit 7")
        self.assertIn("solved 1 of 1, wrong 0, crashed 0", self.bench(*SHELL))
        run = self.only_run()
        self.assertEqual((run.problem, run.statuses, run.exit_status, run.last_error, run.comments),
                         ('"a" ^1+$(b).p', ["Theorem"], 7, "warning", []))
        self.assertGreater(run.peak_memory_kb, 0)

    def test_pride_gets_the_limits_the_extra_arguments_and_the_library(self) -> None:
        pride = self.folder / "pride"
        pride.write_text(f'#!/bin/sh\n{PROVE}echo "% $*"; echo "% $TPTP"')
        pride.chmod(0o755)
        self.add("a.p", "")
        self.bench("--executable", str(pride), "-t", "90.5", "--cores", "3", "--comments",
                   "--", "--seed", "4")
        self.assertEqual(self.only_run().comments,
                         [f"% {self.folder}/a.p -t 90.5 --cores 3 --seed 4", f"% {self.folder}"])

    def test_a_proof_that_is_not_verified_is_wrong(self) -> None:
        pride = self.folder / "pride"
        pride.write_text(f'#!/bin/sh\n[ "$1" = check ] && exec sh "$2" "$3"\n{PROVE}echo "% $*"')
        pride.chmod(0o755)
        self.add("good.p", "grep -q -e --proof \"$1\" && echo '% SZS status Verified'")
        self.add("bad.p", "echo '% SZS status FailedVerified'; echo 'step s3' >&2")
        output = self.bench("--executable", str(pride), "--verify-proofs", exit_status=1)
        self.assertIn("verified 1 of 2 proofs", output)
        self.assertIn("wrong bad.p: its proof is FailedVerified: step s3", output)

    def test_a_crash_fails_and_a_wrong_answer_fails_differently(self) -> None:
        self.add("crash.p", "kill -TERM $$")
        self.assertIn("crashed crash.p: signal 15", self.bench(*SHELL, exit_status=3))
        self.add("trap.p", PROVE, expected="Satisfiable")
        self.assertIn("wrong trap.p", self.bench(*SHELL, exit_status=1))

    def test_saved_results_give_the_same_report(self) -> None:
        self.add("trap.p", PROVE, expected="Satisfiable")
        first = self.bench(*SHELL, exit_status=1)
        again = subprocess.run([sys.executable, BENCH, "--report", self.output],
                               capture_output=True, text=True)
        self.assertEqual(again.returncode, 1)
        self.assertEqual(again.stdout.splitlines(), first.splitlines()[:-1])

    def test_each_list_has_its_own_totals(self) -> None:
        self.add("a.p", PROVE)
        other = self.folder / "other.tsv"
        other.write_text(self.list_file.read_text())
        self.add("b.p", PROVE)
        report = self.bench(str(other), *SHELL)
        self.assertIn("list.tsv: solved 2 of 2", report)
        self.assertIn("other.tsv: solved 1 of 1", report)

    def test_jobs_run_side_by_side(self) -> None:
        self.fifo()
        self.add("writer.p", 'echo >"$TPTP/fifo"\n' + PROVE)
        self.add("reader.p", 'cat "$TPTP/fifo"\n' + PROVE)
        self.assertIn("solved 2 of 2", self.bench("--jobs", "2", "-t", "60", *SHELL))

    def test_a_prover_that_overruns_is_killed(self) -> None:
        self.add("endless.p", "sleep 1000")
        report = self.bench("-t", "0.05", *SHELL, "{seconds}", exit_status=3)
        self.assertIn("endless.p: overran the time limit", report)

    def test_no_child_outlives_its_prover(self) -> None:
        fifo = self.fifo()
        self.add("parent.p", 'exec 3>"$TPTP/fifo"; echo started >&3; sleep 1000 &\n' + PROVE)
        with subprocess.Popen(self.command("-t", "60", *SHELL), stdout=subprocess.DEVNULL):
            self.assertEqual(fifo.read_text(), "started\n")

    def test_an_interruption_kills_the_provers_and_leaves_readable_results(self) -> None:
        fifo = self.fifo()
        self.add("endless.p", 'exec 3>"$TPTP/fifo"; sleep 1000')
        with subprocess.Popen(self.command("-t", "1000", *SHELL)) as bench, fifo.open() as held:
            bench.terminate()
            self.assertEqual(held.read(), "")
        self.assertEqual(bench.returncode, 130)
        self.assertEqual(load(self.output)[0].runs, [])

    def test_faults_in_a_list_are_refused_with_their_line(self) -> None:
        self.add("a.p", PROVE, expected="Theorm")
        self.assertIn("list.tsv:2: unknown status 'Theorm'", self.bench(*SHELL, exit_status=2))
        self.list_file.write_text("problem\tstatus\nabsent.p\tTheorem\n")
        self.assertIn("list.tsv:2: no such problem", self.bench(*SHELL, exit_status=2))
        self.list_file.write_text("a.p\tTheorem\n")
        self.assertIn("list.tsv:1: expected the columns", self.bench(*SHELL, exit_status=2))

    def test_bad_commands_are_refused(self) -> None:
        absent = str(self.folder / "absent")
        self.assertIn("no such program", self.bench("--executable", absent, exit_status=2))
        self.assertIn("must mention {problem}", self.bench(*SHELL[:-1], exit_status=2))
        self.assertIn("must be positive", self.bench("-t", "0", *SHELL, exit_status=2))

    def test_the_built_in_rivals_prove_a_theorem(self) -> None:
        self.add("a.p", "fof(a, axiom, ![X]: p(X)). fof(goal, conjecture, p(c)).")
        for rival in ["eprover", "cvc5"]:
            with self.subTest(rival):
                self.assertIn("solved 1 of 1", self.bench("--prover", rival, "-t", "60"))
