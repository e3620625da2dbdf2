"""The commands of docs/tutorial.md print what it shows."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from test_callers import BUILD
from test_command_line import ROOT

TUTORIAL = (ROOT / "docs/tutorial.md").read_text()
# A block of commands, and then one of their output unless they are silent.
STEP = re.compile(r"^```sh\n(.*?)^```\n(?:```text\n(.*?)^```\n)?", re.MULTILINE | re.DOTALL)


def pattern_of(shown):
    """An ellipsis stands for part of a line or, on a line of its own, for whole lines."""
    return "".join(r"(?:.*\n)+" if line == "…\n" else ".+".join(map(re.escape, line.split("…")))
                   for line in shown.splitlines(keepends=True))


class TutorialTest(unittest.TestCase):
    def test_no_block_escapes_the_test(self):
        self.assertNotRegex(STEP.sub("", TUTORIAL), r"(?m)^(```|    )")

    def test_the_commands_print_what_is_shown(self):
        project = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (project / "examples").symlink_to(ROOT / "examples")
        (project / "build").mkdir()
        for name in ("pride", "why3.conf"):
            (project / "build" / name).symlink_to(BUILD / name)
        steps = STEP.findall(TUTORIAL)
        # One shell runs them all, as the reader's does.
        script = "printf '\\0'\n".join(commands for commands, _ in steps)
        printed = subprocess.run(["bash", "-c", script], cwd=project, stdin=subprocess.DEVNULL,
                                 stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout
        for (commands, shown), output in zip(steps, printed.split("\0"), strict=True):
            with self.subTest(commands):
                self.assertRegex(output, rf"\A{pattern_of(shown)}\n*\Z")
