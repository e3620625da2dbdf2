"""Cooperation with eprover, cvc5 and pride, and with scripts that stand in for bad provers."""

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from unittest import mock

from test_command_line import ENDLESS, ROOT, THEOREM, Answer, ProgramTest, pride

HIGHER_ORDER = """
thf(a, type, a: $i). thf(f, type, f: $i > $i). thf(nice, type, nice: ($i > $i) > $o).
thf(fact, axiom, ![F: $i > $i]: (nice @ F)). thf(idle, axiom, (f @ a) = a).
thf(goal, conjecture, nice @ (^[X: $i]: a))."""
NEEDS_ARITHMETIC = "tff(goal, conjecture, ![X: $int]: $less(X, $sum(X, 1)))."
FORKS = """
touch "$TMPDIR/litter"
sleep 60 & echo $! >> "$0.pids"
setsid sleep 60 & echo $! >> "$0.pids"
echo $$ >> "$0.pids"
"""


def eventually(condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + 20
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.01)
    return condition()


class ExternalTest(ProgramTest):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text)
        return self.folder / name

    def portfolio(self, prover: str) -> Path:
        agent = {"name": "helper", "kind": "external", "prover": prover}
        return self.write("portfolio.json", json.dumps({"version": 1, "agents": [agent]}))

    def alone(self, prover: str, text: str, *options: str | Path) -> Answer:
        """The answer with no native agent."""
        return self.answer("-", "--portfolio", self.portfolio(prover), *options, text=text)

    def stand_in(self, script: str) -> str:
        path = self.write("stand in; $(false)", f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        return f"--atp=e={path}"

    def check(self, text: str, proof: str) -> subprocess.CompletedProcess[str]:
        return pride("check", self.write("problem.p", text), "-", text=proof)


class RealProversTest(ExternalTest):
    def test_a_refutation_becomes_a_verified_proof(self) -> None:
        # A sanitized pride reserves terabytes.
        built_in = (ROOT / "prover-configs" / "built-in.json").read_text()
        roomy = self.write("provers.json", built_in.replace(": 4096", f": {1 << 30}"))
        for prover, dialect in [("e", "tf0"), ("cvc5", "tf0"), ("cvc5", "th0"), ("z3", "tf0"),
                                ("pride", "th1"), ("pride", "tf1")]:
            path = f"={os.environ['PRIDE']}" if prover == "pride" else ""
            with self.subTest(prover, dialect=dialect):
                answer = self.alone(prover, HIGHER_ORDER, "-p", "--atp", prover + path,
                                    "--atp-file", roomy, "--atp-dialect", f"{prover}={dialect}")
                self.assertEqual((answer.status, answer.complaint), ("Theorem", ""))
                self.assertNotIn("idle", answer.output)
                self.assertIn("status Verified", self.check(HIGHER_ORDER, answer.output).stdout)

    def test_what_cannot_be_replayed_is_trusted_and_not_verified(self) -> None:
        answer = self.answer("-", "-p", "--atp", "auto", "--strategy", "plain",
                             text=NEEDS_ARITHMETIC)
        self.assertEqual(answer.status, "Theorem")
        self.assertRegex(answer.output,
                         r"inference\(external,\[status\(thm\),prover\('?(cvc5|z3)'?\)\],\[s3\]\)")
        done = self.check(NEEDS_ARITHMETIC, answer.output)
        self.assertIn("status NotVerified", done.stdout)
        self.assertIn("trusted", done.stderr)
        self.assertEqual(done.returncode, 1)
        self.assertEqual(self.alone("cvc5", NEEDS_ARITHMETIC, "--verify").status, "GaveUp")

    def test_a_model_counts_only_if_the_encoding_lost_nothing(self) -> None:
        for text, status in [
            ("fof(a, axiom, p). fof(goal, conjecture, q).", "CounterSatisfiable"),
            ("thf(goal, conjecture, ?[F: $i > $i]: ![X: $i]: ((F @ X) = X)).", "GaveUp"),
            ("tff(a, axiom, ![A: $tType, X: A, Y: A]: X = Y).", "GaveUp"),
            ('tff(t, type, t: $tType). tff(a, type, "a": t). tff(b, type, "b": t).'
             "tff(goal, conjecture, ?[X: t, Y: t]: X != Y).", "GaveUp"),
            (NEEDS_ARITHMETIC, "GaveUp"),
        ]:
            with self.subTest(text):
                self.assertEqual(self.alone("e", text).status, status)

    def test_cvc5_disproves_a_false_calculation(self) -> None:
        answer = self.alone("cvc5", "tff(a, conjecture, $less($sum(1/2, 1/3), 1/2)).")
        self.assertEqual(answer.status, "CounterSatisfiable")

    def test_z3_settles_arithmetic(self) -> None:
        self.assertEqual(self.alone("z3", NEEDS_ARITHMETIC).status, "Theorem")
        answer = self.alone("z3", "tff(a, conjecture, $remainder_e(1, 0) = 1).")
        self.assertEqual(answer.status, "CounterSatisfiable")

    def test_a_description_of_cvc5_that_reads_tptp_still_works(self) -> None:
        older = {"name": "cvc5", "command": ["cvc5", "--lang=tptp", "--dump-unsat-cores"],
                 "dialects": {"tf0": {"arithmetic": True}}}
        path = self.write("provers.json", json.dumps({"version": 1, "provers": [older]}))
        self.assertEqual(self.alone("cvc5", NEEDS_ARITHMETIC, "--atp-file", path).status, "Theorem")

    def test_cvc5_is_kept_from_misreading_arithmetic(self) -> None:
        for claim in ["?[X: $rat]: $product(X, X) = 2/1",
                      "![X: $real]: ?[Y: $rat]: $to_real(Y) = X"]:
            with self.subTest(claim):
                answer = self.alone("cvc5", f"tff(a, conjecture, {claim}).", "-e", "cvc5=0.1")
                self.assertEqual(answer.status, "GaveUp")


class StandInTest(ExternalTest):
    def test_an_smt_solver_that_skips_an_assertion_is_not_believed(self) -> None:
        solver = self.stand_in("echo '(error \"line 3\")'; echo sat").replace("=e=", "=z3=")
        answer = self.alone("z3", THEOREM, solver)
        self.assertEqual(answer.status, "GaveUp")
        self.assertIn("no clear answer", answer.complaint)

    def test_a_bad_prover_costs_a_warning(self) -> None:
        for script, warning in [
            ("kill -SEGV $$", "killed by signal 11"),
            ("yes", "floods its output"),
            ("printf 'no SZS status Theorem \\033'", "no clear answer: `no SZS status Theorem ?`"),
            ("echo SZS status Theorem; echo SZS status Satisfiable", "no clear answer"),
        ]:
            with self.subTest(script):
                answer = self.alone("e", THEOREM, self.stand_in(script))
                self.assertEqual(answer.status, "GaveUp")
                self.assertIn(warning, answer.complaint)
                self.assertEqual(answer.complaint.count("warning"), 1)

    def test_a_prover_that_hangs_holds_up_nobody(self) -> None:
        hangs = self.stand_in("sleep 60")
        self.assertEqual(self.answer("-", "--cores", "1", hangs, text=THEOREM).status, "Theorem")
        self.assertIn("time limit", self.alone("e", THEOREM, hangs, "-e", "e=0.05").complaint)

    def test_a_missing_prover_is_left_out(self) -> None:
        answer = self.answer("-", "--atp", "cvc=", "--atp", f"e={self.folder}", text=THEOREM)
        self.assertEqual(answer.status, "Theorem")
        self.assertEqual(answer.complaint.count("is left out"), 2)

    def test_nothing_outlives_pride(self) -> None:
        scratch = self.folder / "scratch"
        scratch.mkdir()
        self.enterContext(mock.patch.dict(os.environ, TMPDIR=str(scratch)))

        def pids() -> list[str]:
            return [pid for path in self.folder.glob("*.pids") for pid in path.read_text().split()]

        def is_clean() -> bool:
            return not any(scratch.iterdir()) and not any(Path("/proc", p).exists() for p in pids())

        answer = self.alone("e", THEOREM, self.stand_in(FORKS + "echo SZS status Unsatisfiable"))
        self.assertEqual((answer.status, len(pids()), is_clean()), ("Theorem", 3, True))

        command = [os.environ["PRIDE"], str(ENDLESS), "--portfolio", str(self.portfolio("e")),
                   self.stand_in(FORKS + "wait")]
        with subprocess.Popen(command) as run:
            self.assertTrue(eventually(lambda: len(pids()) == 6))
            run.kill()
        self.assertTrue(eventually(is_clean))

    def test_snapshots_follow_the_input(self) -> None:
        script = ('[ "$(grep -c pride_premise)" -gt 5 ] && echo SZS status Unsatisfiable'
                  " || echo SZS status GaveUp")
        answer = self.answer(ENDLESS, "-t", "10", "--statistics", "--atp-max-jobs", "1",
                             self.stand_in(script))
        self.assertIn("winner: e:clauses", answer.output)

    def test_a_described_prover_gets_its_arguments_and_limits(self) -> None:
        script = 'echo "$1|$2|$3|$(ulimit -v)" > "$4"; grep -q ^thf "$0" && echo unsat'
        log = self.folder / "log"
        prover = {"name": "mine", "command": ["sh", "-c", script, "{problem}", "-t{seconds}"],
                  "dialects": {"th0": {"runs": [{"arguments": ["two words"]}]}}, "megabytes": 100,
                  "answers": {"refuted": ["unsat"], "satisfiable": ["sat"]}}
        path = self.write("provers.json", json.dumps({"version": 1, "provers": [prover]}))
        answer = self.alone("mine", THEOREM, "--atp-file", path, "-e", "mine=19.5",
                            "-x", f"mine=$HOME; {log}")
        self.assertEqual(answer.status, "Theorem")
        self.assertEqual(log.read_text(), "-t20|two words|$HOME;|102400\n")

    def test_bad_settings_are_located(self) -> None:
        prover = {"name": "mine", "command": ["x"], "dialects": {"tfo": {}}}
        path = self.write("provers.json", json.dumps({"version": 1, "provers": [prover]}))
        for option, complaint in [
            (f"--atp-file={path}", 'provers.json: $.provers[0].dialects: unknown key "tfo"'),
            ("--atp=vampyre", "the nearest is `vampire`"),
            ("--atp-timeout=e=soon", "expected a number of seconds"),
            ("--atp-args=e", "expected NAME=VALUE"),
            ("--atp-dialect=e=th1", "not among the dialects"),
        ]:
            with self.subTest(option):
                answer = self.answer("-", option, text=THEOREM)
                self.assertEqual(answer.status, "UsageError")
                self.assertIn(complaint, answer.complaint)
