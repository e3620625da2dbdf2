"""The everyday problems get their statuses, with solutions that verify."""

import csv

from test_command_line import ROOT, SETTLED, ProgramTest

EVERYDAY = ROOT / "tests" / "everyday"
BEYOND_REACH = {"addition_commutes.p", "boolos_with_definitions.p", "knaster_tarski.p"}


def labelled():
    with open(EVERYDAY / "everyday.tsv") as table:
        return {row["problem"]: row["status"] for row in csv.DictReader(table, delimiter="\t")}


class EverydayTest(ProgramTest):
    def test_each_file_has_a_label(self):
        self.assertEqual(set(labelled()), {path.name for path in EVERYDAY.glob("*.p")})

    def test_each_gets_its_status_and_a_good_solution(self):
        for name, status in labelled().items():
            if name in BEYOND_REACH:
                continue
            with self.subTest(name):
                answer = self.answer(EVERYDAY / name, "-p", "--cores", "1",
                                     "--work-limit", "50000000")
                self.assertEqual(answer.status, status)
                if status in SETTLED:
                    verdict = self.answer("check", EVERYDAY / name, "-", text=answer.output)
                    self.assertEqual(verdict.status, "Verified")

    def test_the_hard_ones_get_no_wrong_status(self):
        for name in BEYOND_REACH:
            with self.subTest(name):
                answer = self.answer(EVERYDAY / name, "--cores", "1", "--work-limit", "3000000")
                self.assertNotIn(answer.status, set(SETTLED) - {labelled()[name]})
