"""A folder with an awkward name and a problem list, for tests that call the scripts."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPTS = Path(__file__).resolve().parents[2] / "scripts"
PRIDE = os.environ.get("PRIDE", str(SCRIPTS.parent / "build" / "pride"))
# This prover runs each problem as a shell script.
SHELL = ["--prover", "command", "--", "sh", "{problem}"]
PROVE = "echo '% SZS status Theorem for it'\n"


class Sandbox(unittest.TestCase):
    script = "bench"

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(" it's $ödd; {cores}%j")))
        self.list_file = self.folder / "list.tsv"
        self.list_file.write_text("problem\tstatus\trating\n")
        self.output = self.folder / "output.json"

    def add(self, name: str, text: str, expected: str = "Theorem") -> None:
        (self.folder / name).write_text(text)
        with self.list_file.open("a") as file:
            print(name, expected, "?", sep="\t", file=file)

    def program(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text)
        (self.folder / name).chmod(0o755)
        return str(self.folder / name)

    def fifo(self) -> Path:
        """Its reader sees the end of the file once every process that held it has died."""
        os.mkfifo(self.folder / "fifo")
        return self.folder / "fifo"

    def command(self, *arguments: str) -> list[str]:
        return [sys.executable, str(SCRIPTS / self.script), str(self.list_file),
                "-o", str(self.output), *arguments]

    def call(self, *arguments: str, exit_status: int = 0) -> str:
        done = subprocess.run(self.command(*arguments), capture_output=True, text=True)
        self.assertEqual(done.returncode, exit_status, done.stdout + done.stderr)
        self.assertNotIn("Traceback", done.stderr)
        return done.stdout + done.stderr
