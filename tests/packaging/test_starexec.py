"""The archive, unpacked elsewhere and run as StarExec runs it."""

import re
import subprocess
from pathlib import Path

from elsewhere import BUILD, ROOT, ElsewhereTest

CANTOR = ROOT / "examples/cantor.p"
ENDLESS = ROOT / "tests/cases/endless_search.p"
LIMITS = {"STAREXEC_WALLCLOCK_LIMIT": "180", "STAREXEC_CPU_LIMIT": "1440",
          "STAREXEC_MAX_MEM": "131072"}


class StarExecTest(ElsewhereTest):
    solver: Path

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.output_of(ROOT / "scripts/starexec", "--program", BUILD / "pride", "pride.tgz")
        cls.solver = cls.folder / "solver: 1"
        cls.solver.mkdir()
        cls.output_of("tar", "--extract", "--file", "pride.tgz", "--directory", cls.solver.name)

    def job(self, problem: Path, **variables: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(["./starexec_run_default", problem, self.folder],
                              cwd=self.solver / "bin", capture_output=True, text=True, timeout=60,
                              env={"PATH": "/usr/bin:/bin"} | LIMITS | variables)

    def test_a_job_gives_a_proof_and_leaves_no_file(self) -> None:
        before = set(self.folder.rglob("*"))
        proof = self.job(CANTOR).stdout
        self.assertEqual(set(self.folder.rglob("*")), before)
        self.assertIn("% SZS status Theorem for cantor.p", proof)
        (self.folder / "proof").write_text(proof)
        self.assertIn("SZS status Verified",
                      self.output_of(self.solver / "bin/pride", "check", CANTOR, "proof"))

    def test_each_limit_reaches_the_prover(self) -> None:
        for variable, value, status in [("STAREXEC_WALLCLOCK_LIMIT", "0.2", "Timeout"),
                                        ("STAREXEC_CPU_LIMIT", "0.2", "Timeout"),
                                        ("STAREXEC_MAX_MEM", "2", "MemoryOut")]:
            self.assertIn(f"SZS status {status}", self.job(ENDLESS, **{variable: value}).stdout)

    def test_a_limit_can_be_missing(self) -> None:
        self.assertIn("status Theorem", self.job(CANTOR, **dict.fromkeys(LIMITS, "")).stdout)

    def test_no_library_comes_from_the_host(self) -> None:
        log = self.job(CANTOR, LD_DEBUG="libs").stderr
        # What the shell loads comes first.
        of_pride = log[log.index("libtbb"):]
        loaded = {Path(path.strip()) for path in re.findall(r"calling init: (.*)", of_pride)}
        folders = {(self.solver / "bin" / path).parent.resolve() for path in loaded}
        self.assertEqual(folders, {(self.solver / "lib").resolve()})
        self.assertIn("libc.so.6", {path.name for path in loaded})
