"""Runs the model agent alone on a text, and checks what it prints."""

import tempfile
import unittest
from pathlib import Path

from test_command_line import pride

FINDER = '{"version": 1, "agents": [{"name": "finder", "kind": "model"}]}'


class ModelCase(unittest.TestCase):
    declarations = ""

    def setUp(self) -> None:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.problem = folder / "problem.p"
        self.portfolio = folder / "portfolio.json"
        self.portfolio.write_text(FINDER)

    def solve(self, text: str, work: int = 20_000_000, form: str = "tstp") -> str:
        self.problem.write_text(self.declarations + text)
        done = pride(self.problem, "--portfolio", self.portfolio, "--cores", "1",
                     "--proof-format", form, "--work-limit", str(work))
        self.assertNotIn("BUG", done.stderr)
        return done.stdout

    def flaw(self, text: str, model: str) -> str:
        """Empty if the model is verified."""
        self.problem.write_text(self.declarations + text)
        done = pride("check", self.problem, "-", text=model)
        self.assertIn("FailedVerified" if done.stderr else "status Verified", done.stdout)
        return done.stderr

    def assert_verified_models(self, problems: dict[str, str]) -> None:
        for name, text in problems.items():
            with self.subTest(name):
                model = self.solve(text)
                self.assertIn("Model for", model)
                self.assertEqual(self.flaw(text, model), "")

    def assert_no_models(self, problems: dict[str, str]) -> None:
        for name, text in problems.items():
            with self.subTest(name):
                self.assertRegex(self.solve(text, 2_000_000), "status (GaveUp|ResourceOut)")
