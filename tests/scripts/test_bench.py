"""scripts/bench from the outside. The stand-in prover runs each problem as a shell script."""

import shlex
import subprocess
import sys

from benchmarking.report import conditions
from benchmarking.results import Run, load
from sandbox import PRIDE, PROVE, SCRIPTS, SHELL, Sandbox

ECHO = f'#!/bin/sh\n{PROVE}shift; echo "% $*"'
# As a prover it runs the problem, and as a checker it prints the problem's last word.
CHECKING = """#!/bin/sh
[ "$1" = check ] || exec sh "$1"
echo "% SZS status $(sed -n '$s/.* //p' "$2")"
"""


class BenchTest(Sandbox):
    def only_run(self) -> Run:
        [run] = load(self.output)[0].runs
        return run

    def test_records_a_run(self) -> None:
        self.add('"a" ^1+$(b).p', PROVE + "echo '% note'; echo warning >&2; exit 7")
        self.assertIn("solved 1 of 1, wrong 0, crashed 0", self.call(*SHELL))
        run = self.only_run()
        self.assertEqual((run.problem, run.statuses, run.exit_status, run.last_error, run.comments),
                         ('"a" ^1+$(b).p', ["Theorem"], 7, "warning", []))
        self.assertGreater(run.peak_memory_kb, 0)

    def test_pride_gets_the_limits_the_extra_arguments_and_the_library(self) -> None:
        pride = self.program("pride", f'#!/bin/sh\n{PROVE}echo "% $*"; echo "% $TPTP"')
        self.add("a.p", "")
        self.call("--executable", pride, "-t", "90.5", "--cores", "3", "--comments",
                  "--", "--seed", "4")
        self.assertEqual(self.only_run().comments,
                         [f"% {self.folder}/a.p -t 90.5 --cores 3 --seed 4", f"% {self.folder}"])

    def test_a_proof_that_is_not_verified_is_wrong(self) -> None:
        pride = self.program(
            "pride", f'#!/bin/sh\n[ "$1" = check ] && exec sh "$2" "$3"\n{PROVE}echo "% $*"')
        self.add("good.p", "grep -q -e --proof \"$1\" && echo '% SZS status Verified'")
        self.add("bad.p", "echo '% SZS status FailedVerified'; echo 'step s3' >&2")
        output = self.call("--executable", pride, "--verify-proofs", exit_status=1)
        self.assertIn("verified 1 of 2 proofs", output)
        self.assertIn("wrong bad.p: its proof is FailedVerified: step s3", output)

    def test_the_check_reads_the_problem_as_the_run_did(self) -> None:
        self.add("t.p", "tff(a, axiom-local, ([.] p) & ~ p). tff(goal, conjecture, q).")
        output = self.call("--executable", PRIDE, "--verify-proofs", "--", "--consistency-only",
                           "--logic", "$modal == [$modalities == $modal_system_T]")
        self.assertIn("verified 1 of 1 proofs", output)

    def test_a_crash_fails_and_a_wrong_answer_fails_differently(self) -> None:
        self.add("crash.p", "kill -TERM $$")
        self.assertIn("crashed crash.p: signal 15", self.call(*SHELL, exit_status=3))
        self.add("trap.p", PROVE, expected="Satisfiable")
        self.assertIn("wrong trap.p", self.call(*SHELL, exit_status=1))

    def test_saved_results_give_the_same_report(self) -> None:
        self.add("trap.p", PROVE, expected="Satisfiable")
        first = self.call(*SHELL, exit_status=1)
        again = subprocess.run([sys.executable, SCRIPTS / "bench", "--report", self.output],
                               capture_output=True, text=True)
        self.assertEqual(again.returncode, 1)
        self.assertEqual(again.stdout.splitlines(), first.splitlines()[:-1])

    def test_each_list_has_its_own_totals(self) -> None:
        self.add("a.p", PROVE)
        other = self.folder / "other.tsv"
        other.write_text(self.list_file.read_text())
        self.add("b.p", PROVE)
        report = self.call(str(other), *SHELL)
        self.assertIn("list.tsv: solved 2 of 2", report)
        self.assertIn("other.tsv: solved 1 of 1", report)

    def test_jobs_run_side_by_side(self) -> None:
        self.fifo()
        self.add("writer.p", 'echo >"$TPTP/fifo"\n' + PROVE)
        self.add("reader.p", 'cat "$TPTP/fifo"\n' + PROVE)
        self.assertIn("solved 2 of 2", self.call("--jobs", "2", "-t", "60", *SHELL))

    def test_a_prover_that_overruns_is_killed(self) -> None:
        self.add("endless.p", "sleep 1000")
        report = self.call("-t", "0.05", *SHELL, "{seconds}", exit_status=3)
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
        self.assertIn("list.tsv:2: unknown status 'Theorm'", self.call(*SHELL, exit_status=2))
        self.list_file.write_text("problem\tstatus\nabsent.p\tTheorem\n")
        self.assertIn("list.tsv:2: no such problem", self.call(*SHELL, exit_status=2))
        self.list_file.write_text("a.p\tTheorem\n")
        self.assertIn("list.tsv:1: expected the columns", self.call(*SHELL, exit_status=2))

    def test_bad_commands_are_refused(self) -> None:
        absent = str(self.folder / "absent")
        self.assertIn("no such program", self.call("--executable", absent, exit_status=2))
        self.assertIn("must mention {problem}", self.call(*SHELL[:-1], exit_status=2))
        self.assertIn("must be positive", self.call("-t", "0", *SHELL, exit_status=2))

    def test_the_built_in_rivals_prove_a_theorem(self) -> None:
        self.add("a.p", "fof(a, axiom, ![X]: p(X)). fof(goal, conjecture, p(c)).")
        for rival in ["eprover", "cvc5"]:
            with self.subTest(rival):
                self.assertIn("solved 1 of 1", self.call("--prover", rival, "-t", "60"))

    def test_solvers_get_smtlib_and_only_a_lossless_model_counts(self) -> None:
        self.add("a.p", "tff(a, conjecture, ![X: $int]: $less(X, $sum(X, 1))).")
        self.add("b.p", "tff(b, conjecture, $product(6, 7) = 41).", "CounterSatisfiable")
        self.add("c.p", "tff(t, type, q: $rat). tff(c, conjecture, $product(q, q) != 2/1).")
        self.call("--executable", PRIDE, "--variant", "quick=--work-limit 1000", "-t", "60",
                  "--prover", "z3", "--command", "other=cvc5 {smtlib}")
        for results in load(self.output)[1:]:
            self.assertEqual([run.statuses for run in results.runs],
                             [["Unsatisfiable"], ["Satisfiable"], ["GaveUp"]])

    def test_a_folder_is_a_list(self) -> None:
        self.add("trap.p", f"{PROVE}exit\n% Status   : Satisfiable\n")
        self.add("plain.p", PROVE)
        self.list_file = self.folder
        self.assertIn("solved 1 of 2, wrong 1", self.call(*SHELL, exit_status=1))


class SeveralProversTest(Sandbox):
    def test_variants_and_portfolios_multiply(self) -> None:
        self.add("a.p", PROVE)
        self.call("--executable", self.program("pride", ECHO), "--comments", "--prover", "pride",
                  "--variant", "one=--cores 1 -t 10 --set 'a=b c'", "--portfolio", "casc",
                  "--portfolio", "my/own.json", "--command", "shell=sh {problem}", "--", "--sos")
        self.assertEqual(
            {each.setup.prover.name: each.runs[0].comments for each in load(self.output)}, {
                "pride/casc": ["% -t 5 --cores 2 --sos --portfolio casc"],
                "pride/own": ["% -t 5 --cores 2 --sos --portfolio my/own.json"],
                "one/casc": ["% -t 10 --cores 1 --sos --set a=b c --portfolio casc"],
                "one/own": ["% -t 10 --cores 1 --sos --set a=b c --portfolio my/own.json"],
                "shell": [],
            })

    def test_bad_variants_are_refused(self) -> None:
        for arguments, message in [
            (["--variant", "x"], "expected NAME=ARGUMENTS"),
            (["--variant", "x='"], "No closing quotation"),
            (["--variant", "x=--cores 0"], "must be at least 1"),
            (["--variant", "x=", "--variant", "x=--sos"], "two provers are named 'x'"),
            (["--sbatch=--exclusive"], "--sbatch needs --slurm"),
        ]:
            with self.subTest(message):
                self.assertIn(message, self.call("--executable", "sh", *arguments, exit_status=2))


class ResumptionTest(Sandbox):
    def setUp(self) -> None:
        super().setUp()
        for name in "abc":
            self.add(f"{name}.p", f'printf {name} >>"$TPTP/ran"\n{PROVE}')
        self.call(*SHELL)

    def interrupt(self) -> None:
        header, first, second, _ = self.output.read_text().splitlines(keepends=True)
        self.output.write_text(header + first + second[:30])

    def test_only_what_is_missing_runs(self) -> None:
        self.interrupt()
        self.assertIn("solved 3 of 3", self.call(*SHELL))
        self.assertEqual((self.folder / "ran").read_text(), "abcbc")

    def test_finished_results_are_measured_anew(self) -> None:
        self.assertIn("solved 3 of 3", self.call(*SHELL))
        self.assertEqual((self.folder / "ran").read_text(), "abcabc")

    def test_unfinished_results_of_another_setup_are_set_aside(self) -> None:
        self.interrupt()
        self.call("-t", "6", *SHELL)
        [aside] = load(self.folder / "output.unfinished-1.json")
        self.assertEqual((aside.setup.limits.seconds, len(aside.runs)), (5, 1))
        self.assertEqual((self.folder / "ran").read_text(), "abcabc")


class CompetitionTest(Sandbox):
    def test_only_verified_solutions_count_and_exceptions_are_named(self) -> None:
        disprove = "echo '% SZS status Satisfiable'\n"
        model = disprove + "echo '% SZS output start FiniteModel for it'\n"
        self.add("verified.p", PROVE + "# Verified")
        self.add("trusted.p", PROVE + "# NotVerified")
        self.add("saturated.p", disprove + "# FailedVerified", expected="Satisfiable")
        self.add("model.p", model + "# FailedVerified", expected="Satisfiable")
        report = self.call("--executable", self.program("pride", CHECKING), "--competition", "1",
                           exit_status=1)
        for part in ["solved 2 of 4, wrong 1", "counted unchecked 1, not scrambled 4",
                     "wrong model.p: its model is FailedVerified",
                     "unsolved trusted.p: its proof is NotVerified"]:
            self.assertIn(part, report)

    def test_every_prover_gets_the_same_scrambled_problem(self) -> None:
        self.add("a.p", "% secret\n" + "".join(f"cnf(c{n},axiom,a=b{n}).\n" for n in range(9)))
        show = self.program("show", f"#!/bin/sh\n{PROVE}sed 's/^/% /' \"$1\"")
        self.call("--competition", "0", "--comments", "--prover", "command", "--command",
                  f"again={shlex.quote(show)} {{problem}}", "--", show, "{problem}")
        first, second = (each.runs[0].comments for each in load(self.output))
        self.assertEqual(first, second)
        self.assertEqual(len(first), 9)
        self.assertNotEqual(first, sorted(first))

    def test_pride_proves_scrambled_problems_with_includes_and_a_logic(self) -> None:
        (self.folder / "it's.ax").write_text(
            "thf(c, type, c: $i). thf(d, type, d: $i). thf(same, axiom, c = d).\n"
            "thf(false, axiom, $false).")
        include = "include('it\\'s.ax', [c, d, same]).\n"
        self.add("theorem.p", include + "thf(goal, conjecture, d = c).")
        self.add("selected.p", include, expected="Satisfiable")
        self.add("modal.p", """
            tff(s, logic, $modal == [$domains == $constant, $designation == $rigid,
                                     $modalities == $modal_system_T]).
            tff(a, axiom, [.] (c = d)). tff(goal, conjecture, {$box} @ (d = c)).""")
        report = self.call("--executable", PRIDE, "--competition", "3", "-t", "60")
        self.assertIn("solved 3 of 3", report)
        self.assertNotIn("not scrambled", report)
        self.assertEqual(list(self.folder.glob("*.scrambled")), [])

    def test_runs_on_copies_that_kept_their_names_are_marked_and_not_resumed(self) -> None:
        for name in ("a.p", "b.p"):
            self.add(name, PROVE)
        self.assertNotIn("names kept", self.call("--competition", "1", *SHELL))
        header, first, _ = self.output.read_text().splitlines(keepends=True)
        self.output.write_text(header.replace(', "is_renamed": true', "") + first)
        self.assertIn("names kept", conditions(load(self.output)[0]))
        self.assertIn("another set-up", self.call("--competition", "1", *SHELL))
