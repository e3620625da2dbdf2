"""The HTML page and the CSV export."""

import csv
import re
from pathlib import Path

from benchmarking.comparison import compare, read_reference
from benchmarking.results import load
from sandbox import PROVE, Sandbox

HOSTILE = "=<script>&\"',.p"


class ReportTest(Sandbox):
    def setUp(self) -> None:
        super().setUp()
        give_up = "echo '% SZS status GaveUp'"
        self.add("SET001.p", PROVE)
        self.add("SET002.p", give_up)
        self.add(HOSTILE, f'[ "$1" ] && {give_up} && exit\n{PROVE}')
        self.reference = self.folder / "reference.tsv"
        self.reference.write_text("problem\told\nSET001.p\t-\nSET002.p\t0.00\nelsewhere.p\t1\n")

    def report(self, *arguments: str | Path, exit_status: int = 0) -> str:
        return self.call("--prover", "command", "--command", "<weak>=sh {problem} weak",
                         *map(str, arguments), "--", "sh", "{problem}", exit_status=exit_status)

    def test_unique_solutions_and_virtual_bests(self) -> None:
        self.report()
        [comparison] = compare({self.output: load(self.output)}, read_reference(self.reference))
        self.assertEqual({each.name: comparison.unique(each) for each in comparison.series},
                         {"sh": [HOSTILE], "<weak>": [], "old (recorded)": ["SET002.p"]})
        measured, everyone = comparison.virtual_bests()
        self.assertEqual((len(measured.times), len(everyone.times)), (2, 3))
        self.assertEqual(measured.times["SET001.p"],
                         min(each.runs[0].wall_seconds for each in load(self.output)))

    def test_the_page_has_its_parts_and_keeps_text_as_text(self) -> None:
        self.report("--html", self.folder / "page.html", "--reference", self.reference)
        page = (self.folder / "page.html").read_text()
        self.assertEqual(page.count("<svg"), 1 + 3)
        self.assertIn("=&lt;script&gt;&amp;", page)
        self.assertNotRegex(re.sub(r'="[^"]*"', "", page), "<script|<weak| src|@import")
        [row] = re.findall("<tr><td>SET</td>.*?</tr>", page)
        self.assertEqual(re.findall(r"\d+", row), ["2", "1", "1", "1", "1", "2"])

    def test_csv_has_a_row_for_each_run_and_no_formula(self) -> None:
        self.report("--csv", self.folder / "runs.csv")
        with (self.folder / "runs.csv").open(newline="") as file:
            rows = [(row["prover"], row["problem"], row["verdict"]) for row in csv.DictReader(file)]
        self.assertEqual(len(rows), 6)
        self.assertIn(("sh", f"'{HOSTILE}", "solved"), rows)
        self.assertIn(("<weak>", f"'{HOSTILE}", "unsolved"), rows)

    def test_a_bad_reference_is_refused_before_any_run(self) -> None:
        self.reference.write_text("problem\told\nSET001.p\tnan\n")
        message = self.report("--html", self.folder / "page.html", "--reference", self.reference,
                              exit_status=2)
        self.assertIn("reference.tsv:2: expected seconds or '-', but found 'nan'", message)
        self.assertFalse(self.output.exists())
