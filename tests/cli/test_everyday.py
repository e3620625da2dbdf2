"""The everyday problems get their statuses, with solutions that verify."""

import csv

from test_command_line import ROOT, SETTLED, ProgramTest

EVERYDAY = ROOT / "tests" / "everyday"


def labelled():
    with open(EVERYDAY / "everyday.tsv") as table:
        return {row["problem"]: row["status"] for row in csv.DictReader(table, delimiter="\t")}


class EverydayTest(ProgramTest):
    def test_each_file_has_a_label(self):
        self.assertEqual(set(labelled()), {path.name for path in EVERYDAY.glob("*.p")})

    def test_each_gets_its_status_and_a_good_solution(self):
        for name, status in labelled().items():
            with self.subTest(name):
                answer = self.answer(EVERYDAY / name, "-p", "--cores", "1",
                                     "--work-limit", "200000000")
                self.assertEqual(answer.status, status)
                if status in SETTLED:
                    verdict = self.answer("check", EVERYDAY / name, "-", text=answer.output)
                    self.assertEqual(verdict.status, "Verified")
