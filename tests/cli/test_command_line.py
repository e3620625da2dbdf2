"""The program from the outside. The environment variable PRIDE says where it is."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import NamedTuple

import jsonschema

ROOT = Path(__file__).resolve().parents[2]
CASES = ROOT / "tests" / "cases"
ENDLESS = CASES / "endless_search.p"
VERSION_ONE = ROOT / "tests" / "strategies" / "portfolio_v1.json"
THEOREM = "fof(fact, axiom, ![X]: p(X)). fof(goal, conjecture, p(a))."

SETTLED = {"Theorem", "ContradictoryAxioms", "Unsatisfiable", "CounterSatisfiable", "Satisfiable"}
NOT_SETTLED = {"GaveUp", "ResourceOut", "Timeout", "MemoryOut"}


class Answer(NamedTuple):
    status: str
    name: str
    output: str
    complaint: str


def pride(*arguments: str | Path, text: str = "") -> subprocess.CompletedProcess[str]:
    command = [os.environ["PRIDE"], *map(str, arguments)]
    return subprocess.run(command, input=text, capture_output=True, text=True)


class ProgramTest(unittest.TestCase):
    def answer(self, *arguments: str | Path, text: str = "") -> Answer:
        """Also checks what holds of every run: one status line, and its exit status."""
        done = pride(*arguments, text=text)
        lines = re.findall(r"^% SZS status (\w+) for (.+)$", done.stdout, re.MULTILINE)
        self.assertEqual(len(lines), 1, done.stdout + done.stderr)
        status, name = lines[0]
        done_its_job = status in SETTLED | {"Success", "Verified"}
        exit_status = 0 if done_its_job else 1 if status in NOT_SETTLED else 2
        self.assertEqual(done.returncode, exit_status)
        outside_proof = re.sub(r"(?s)% SZS output start.*% SZS output end", "%", done.stdout)
        self.assertNotRegex(outside_proof, r"(?m)^[^%]")
        return Answer(status, name, done.stdout, done.stderr)


class CommandLineTest(ProgramTest):
    def test_status_says_what_was_shown(self) -> None:
        for text, status in [
            (THEOREM, "Theorem"),
            ("fof(a, axiom, p & ~p). fof(goal, conjecture, q).", "ContradictoryAxioms"),
            ("cnf(a, axiom, p). cnf(b, negated_conjecture, ~p).", "Unsatisfiable"),
            ("fof(a, axiom, p). fof(goal, conjecture, q).", "CounterSatisfiable"),
            ("fof(a, axiom, p).", "Satisfiable"),
            ("fof(a, axiom, p", "SyntaxError"),
            ("thf(a, axiom, p).", "TypeError"),
        ]:
            with self.subTest(text):
                self.assertEqual(self.answer("-", text=text)[:2], (status, "stdin"))

    def test_options_stand_before_or_after_the_file(self) -> None:
        path = Path(self.enterContext(tempfile.TemporaryDirectory())) / "my problem.p"
        path.write_text(THEOREM)
        answer = self.answer("--cores", "2", path, "--seed", "3")
        self.assertEqual(answer[:2], ("Theorem", path.name))

    def test_a_proof_is_printed_on_request(self) -> None:
        self.assertNotIn("SZS output", self.answer("-", text=THEOREM).output)
        output = self.answer("-", "-p", text=THEOREM).output
        self.assertRegex(output, r"(?s)% SZS output start \w*Refutation for stdin\n.*,fact\)")
        self.assertRegex(output, r"\$false,\n.*\n% SZS output end \w*Refutation for stdin\n")

    def test_statistics_name_the_agent_that_won(self) -> None:
        output = self.answer("-", "--statistics", "--portfolio", VERSION_ONE, "--strategy",
                             "inherits", text=THEOREM).output
        self.assertRegex(output, r"% agent +work +generated +processed +lemmas-in +lemmas-out\n")
        self.assertRegex(output, r"% inherits +[1-9]\d*( +\d+){4}\n")
        self.assertIn("% winner: inherits\n", output)

    def test_a_run_on_one_core_with_a_work_limit_is_reproducible(self) -> None:
        first, second = (
            self.answer(ENDLESS, "--cores=1", "--seed=5", "--work-limit=3000000", "--statistics")
            for _ in range(2))
        self.assertEqual(first.status, "ResourceOut")
        self.assertEqual(first, second)

    def test_the_time_limit_ends_an_endless_search(self) -> None:
        self.assertEqual(self.answer(ENDLESS, "-t", "0.05").status, "Timeout")

    def test_bad_usage_is_refused_with_its_cause(self) -> None:
        for arguments, cause in [
            ("", "expected one problem"),
            ("- --frobnicate", "--frobnicate"),
            ("- --cores 0", "--cores takes a number from 1"),
            ("- -t soon", "not 'soon'"),
            ("- --set ordr=lpo", 'the nearest is "order"'),
            ("- --strategy no-such-strategy", "unknown strategy"),
            ("- --portfolio missing.json", "missing.json"),
        ]:
            with self.subTest(arguments):
                answer = self.answer(*arguments.split())
                self.assertEqual(answer.status, "UsageError")
                self.assertIn(cause, answer.complaint)

    def test_a_missing_file_is_named(self) -> None:
        answer = self.answer("missing.p")
        self.assertEqual(answer.status, "InputError")
        self.assertIn("missing.p", answer.complaint)

    def test_help_and_version(self) -> None:
        for option, start in [("--help", "Usage: pride"), ("--version", r"pride \d+\.\d+")]:
            done = pride(option)
            self.assertEqual(done.returncode, 0)
            self.assertRegex(done.stdout, "^" + start)


class CasesTest(ProgramTest):
    def test_no_case_gets_a_wrong_status(self) -> None:
        cases = sorted(CASES.glob("*.p"))
        self.assertTrue(cases)
        for path in cases:
            text = path.read_text()
            [expected] = re.findall(r"^% Status +: (\w+)", text, re.MULTILINE)
            allowed = {expected} | (NOT_SETTLED if expected in SETTLED else set())
            with self.subTest(path.name):
                answer = self.answer(path, "--cores", "1", "--work-limit", "10000000")
                self.assertIn(answer.status, allowed)


class SchemaTest(unittest.TestCase):
    SCHEMA = ROOT / "portfolio-configs" / "schema.json"

    def test_the_file_is_the_programs(self) -> None:
        self.assertEqual(self.SCHEMA.read_text(), pride("--schema").stdout,
                         "run `pride --schema > portfolio-configs/schema.json`")

    def test_the_shipped_portfolios_are_valid_and_load(self) -> None:
        validator = jsonschema.Draft202012Validator(json.loads(pride("--schema").stdout))
        validator.check_schema(validator.schema)
        self.assertFalse(validator.is_valid({"version": 1, "agents": [{"name": "a", "shar": 1}]}))
        for path in {VERSION_ONE, *self.SCHEMA.parent.glob("*.json")} - {self.SCHEMA}:
            with self.subTest(path.name):
                validator.validate(json.loads(path.read_text()))
                self.assertLess(pride("-", "--portfolio", path, text=THEOREM).returncode, 2)
