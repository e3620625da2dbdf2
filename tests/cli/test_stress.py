"""scripts/stress, on pride and on programs with the faults that it looks for."""

import os
import subprocess
import sys

from test_command_line import ENDLESS, ROOT
from test_external_provers import ExternalTest


class StressTest(ExternalTest):
    def stress(self, prover: str, runs: int) -> subprocess.CompletedProcess[str]:
        problems = self.write("list.tsv", f"problem\tstatus\n{ENDLESS}\tSatisfiable\n")
        return subprocess.run(
            [sys.executable, ROOT / "scripts" / "stress", problems, "--prover", prover,
             "--runs", str(runs), "--seconds", "0.05"], capture_output=True, text=True)

    def test_pride_passes(self) -> None:
        done = self.stress(os.environ["PRIDE"], 24)
        self.assertIn("0 of 24 runs were faulty", done.stdout)
        self.assertEqual(done.returncode, 0)

    def test_faults_are_found(self) -> None:
        for script, fault in [
            ("kill -KILL $$", "hung"),
            ("kill -ABRT $$", "died of signal 6"),
            ("echo % SZS status GaveUp; echo % SZS status GaveUp", "printed 2 statuses"),
            ("echo % SZS status Unsatisfiable", "Unsatisfiable, expected Satisfiable"),
            ("echo % SZS status GaveUp", "GaveUp with exit status 0"),
            ('touch "$TMPDIR/litter"', "left a file behind"),
            ("echo WARNING: ThreadSanitizer: data race >&2", "data race"),
        ]:
            with self.subTest(script):
                prover = self.write("prover", f"#!/bin/sh\ntrap '' ALRM XCPU TERM INT\n{script}\n")
                prover.chmod(0o755)
                done = self.stress(str(prover), 4)
                self.assertIn(fault, done.stdout)
                self.assertEqual(done.returncode, 1)
