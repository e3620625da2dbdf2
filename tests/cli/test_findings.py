"""What a run says beyond its status: --each, --core and advice. And the check of a status line."""

import json
import re
import tempfile
from pathlib import Path

from test_command_line import ENDLESS, ROOT, THEOREM, ProgramTest, pride

EVERYDAY = ROOT / "tests" / "everyday"
THREE = EVERYDAY / "three_conjectures.p"


def statuses(output):
    return re.findall(r"^% SZS status (\w+) for (.+)$", output, re.MULTILINE)


class EachTest(ProgramTest):
    def test_each_conjecture_gets_a_verdict_and_a_solution(self):
        done = pride(THREE, "--each", "-p")
        self.assertEqual(statuses(done.stdout),
                         [("Theorem", "c1"), ("CounterSatisfiable", "c2"), ("Theorem", "c3")])
        self.assertEqual(done.returncode, 0)
        checked = pride("check", THREE, "-", text=done.stdout)
        self.assertEqual(statuses(checked.stdout), [("Verified", f"c{n}") for n in (1, 2, 3)])
        swapped = done.stdout.replace("for c1", "for c0").replace("for c2", "for c1")
        checked = pride("check", THREE, "-", text=swapped.replace("for c0", "for c2"))
        self.assertEqual([status for status, _ in statuses(checked.stdout)],
                         ["FailedVerified", "FailedVerified", "Verified"])

    def test_one_conjecture_is_no_premise_of_another(self):
        done = pride("-", "--each", "--json", "--logic", "K", text="""
            tff(one, conjecture, p). tff('the same', conjecture, p).
            tff(k, conjecture, {$box} @ (p | ~p)). tff(bad, conjecture, p(p(a), 1)).""")
        reports = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual([(each["conjecture"], each["status"]) for each in reports],
                         [("one", "CounterSatisfiable"), ("'the same'", "CounterSatisfiable"),
                          ("k", "Theorem"), ("bad", "TypeError")])
        self.assertEqual(done.returncode, 2)

    def test_a_logic_may_name_a_symbol_of_another_conjecture(self):
        done = pride("-", "--each", text="""
            tff(s, logic, $modal == [$domains == $constant, $terms == $global,
                $designation == [$rigid, c == $flexible], $modalities == $modal_system_K]).
            tff(one, conjecture, p | ~p). tff(two, conjecture, ?[X]: [.] (X = c)).""")
        self.assertEqual(statuses(done.stdout), [("Theorem", "one"), ("CounterSatisfiable", "two")])

    def test_a_hard_conjecture_leaves_time_for_the_next(self):
        text = ENDLESS.read_text() + """fof(hard, conjecture, ?[X]: q(X)).
            fof(easy, conjecture, q(zero) | ~q(zero))."""
        done = pride("-", "--each", "--work-limit", "3000000", text=text)
        self.assertEqual(statuses(done.stdout)[-2:], [("ResourceOut", "hard"), ("Theorem", "easy")])
        self.assertEqual(done.returncode, 1)

    def test_bad_input_gets_one_status(self):
        self.assertEqual(self.answer("-", "--each", text="fof(a, axiom, p).").status, "InputError")
        self.assertEqual(self.answer("-", "--each", text="fof(a").status, "SyntaxError")


class CoreTest(ProgramTest):
    def test_a_formula_is_used_if_its_distinct_objects_are(self):
        text = 'fof(one, axiom, ![X,Y]: X = Y). fof(two, axiom, p("a") | p("b")). fof(x, axiom, q).'
        self.assertIn("% Used: one, two\n", self.answer("-", "--core", text=text).output)

    def test_needless_formulas_are_dropped(self):
        text = ("fof(noise, axiom, r). fof(rule, axiom, b = f(a)). fof(fact, axiom, p(b))."
                "fof(goal, conjecture, p(b)).")
        plain = ["--strategy", "plain", "--set", "unfold=all"]
        self.assertIn("rule", self.answer("-", "-p", *plain, text=text).output)
        for options in [[], plain]:
            answer = self.answer("-", "--core", "-p", "--verify", *options, text=text)
            self.assertEqual(answer.output.split("\n")[1], "% Used: fact, goal")
            self.assertNotIn("rule", answer.output)

    def test_the_formulas_of_an_embedding_are_not_named(self):
        answer = self.answer("-", "--core", "--logic", "T", text="""
            tff(a, hypothesis, {$box} @ (p)). tff(b, axiom, q). tff(c, conjecture, p).""")
        self.assertIn("% Used: a, c\n", answer.output)

    def test_a_model_has_no_core(self):
        self.assertNotIn("Used", self.answer("-", "--core", text="fof(a, axiom, p).").output)


class AdviceTest(ProgramTest):
    def test_giving_up_says_why_and_what_to_try(self):
        answer = self.answer("-", "--strategy", "plain", "--sos",
                             text="fof(a, axiom, p). fof(c, conjecture, q).")
        self.assertEqual(answer.status, "GaveUp")
        self.assertRegex(answer.complaint, r"\Apride: .*run out of inferences.*; try .*\n\Z")

    def test_so_does_a_missing_model(self):
        answer = self.answer("-", "--strategy", "plain", "-p", text="fof(a, axiom, p).")
        self.assertEqual(answer.status, "Satisfiable")
        self.assertRegex(answer.complaint, r"\Apride: .*without building one.*; try .*\n\Z")
        self.assertEqual(self.answer("-", "-p", text="fof(a, axiom, p).").complaint, "")

    def test_a_mistake_on_the_command_line_is_named(self):
        for arguments, hint in [(["-", "--proff"], "`--proof`"), (["chek", "a", "b"], "`check`"),
                                (["-", "-timeout", "5"], "`--timeout`"), (["serv"], "`serve`"),
                                (["-", "--proof", "tptp"], "--proof-format"),
                                (["-", "--jobs", "2"], "--cores")]:
            with self.subTest(arguments):
                answer = self.answer(*arguments)
                self.assertEqual(answer.status, "UsageError")
                self.assertIn(hint, answer.complaint)


class StatusLineTest(ProgramTest):
    def test_the_checker_holds_the_status_line_to_the_solution(self):
        problem = Path(self.enterContext(tempfile.TemporaryDirectory())) / "problem.p"
        for text, true_statuses in [
            (THEOREM, ["Theorem"]),
            ("fof(a, axiom, p & ~p). fof(c, conjecture, q).", ["ContradictoryAxioms", "Theorem"]),
            ("fof(a, axiom, p & ~p).", ["Unsatisfiable"]),
            ("fof(a, axiom, p). fof(c, conjecture, q).", ["CounterSatisfiable"]),
            ("fof(a, axiom, p).", ["Satisfiable"]),
        ]:
            problem.write_text(text)
            solution = self.answer(problem, "-p").output.partition("\n")[2]
            self.assertEqual(pride("check", problem, "-", text=solution).returncode, 0)
            for status in ["Theorem", "ContradictoryAxioms", "Unsatisfiable", "Satisfiable",
                           "CounterSatisfiable", "Timeout"]:
                with self.subTest(text=text, status=status):
                    done = pride("check", problem, "-", text=f"% SZS status {status}\n{solution}")
                    verdict = "Verified" if status in true_statuses else "FailedVerified"
                    self.assertEqual(statuses(done.stdout), [(verdict, "problem.p")])
