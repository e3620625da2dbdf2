"""Saved results stay readable. results_v1.jsonl stands for users' files: never regenerate it."""

import json
import tempfile
import unittest
from pathlib import Path

from benchmarking.report import report
from benchmarking.results import Results, load

VERSION_1 = Path(__file__).with_name("results_v1.jsonl")


def load_text(text: str) -> list[Results]:
    with tempfile.NamedTemporaryFile("w") as file:
        print(text, end="", file=file, flush=True)
        return load(Path(file.name))


class ResultsTest(unittest.TestCase):
    def test_version_1_loads_and_reports(self) -> None:
        self.assertEqual(report(*load(VERSION_1)).splitlines(), [
            "pride: 5 s, 2 cores, 1 at a time, Example CPU, 2026-01-01T12:00:00+00:00",
            "sample.tsv: solved 2 of 6, wrong 1, crashed 1, not run 1, median 0.020 s",
            "  wrong trap.p: Theorem, expected CounterSatisfiable",
            "  crashed deep.p: signal 6: assertion failed",
        ])

    def test_a_half_written_last_line_is_ignored(self) -> None:
        self.assertEqual(load_text(VERSION_1.read_text() + '{"list_f'), load(VERSION_1))

    def test_a_later_version_is_refused(self) -> None:
        with self.assertRaisesRegex(ValueError, "version 3"):
            load_text(VERSION_1.read_text().replace('"version": 1', '"version": 3'))

    def test_other_files_are_refused(self) -> None:
        for text in ["", "problem\tstatus\n", "[]\n", "{}\n", VERSION_1.read_text() + "{}\n"]:
            with self.subTest(text), self.assertRaisesRegex(ValueError, "not pride-bench results"):
                load_text(text)

    def test_a_damaged_record_is_refused_with_its_line(self) -> None:
        with self.assertRaisesRegex(ValueError, ":3: .*'wall_seconds' cannot be null"):
            load_text(VERSION_1.read_text().replace('"wall_seconds": 0.03', '"wall_seconds": null'))

    def test_version_1_opens_whole(self) -> None:
        header, *records = map(json.loads, VERSION_1.read_text().splitlines())
        [results] = load(VERSION_1)
        self.assertEqual(results.setup.prover.command, header["prover"]["command"])
        for record, run in zip(records, results.runs, strict=True):
            self.assertEqual({key: getattr(run, key) for key in record}, record)
