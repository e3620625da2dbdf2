"""Proofs and models for a person. PRIDE says where the program is."""

import re
import unittest

from model_case import ModelCase
from test_command_line import CASES, ROOT, pride

PLAIN = ("--strategy", "plain")


def text_of(problem: str, *arguments: str) -> str:
    return pride("-", "--cores", "1", "--proof-format", "text", *arguments, text=problem).stdout


class ProofTextTest(unittest.TestCase):
    def test_a_proof_has_the_names_of_the_problem_and_no_bookkeeping(self) -> None:
        text = text_of("""fof(unused, axiom, q).
            fof(men_die, axiom, ![Man]: (man(Man) => mortal(Man))).
            fof(some_man, axiom, ?[Greek]: man(Greek)).
            fof(goal, conjecture, ?[Who]: mortal(Who)).""", *PLAIN)
        self.assertIn("Given\n  men_die: ∀Man. man(Man) → mortal(Man)\n"
                      "  some_man: ∃Greek. man(Greek)\n\n"
                      "To prove\n  goal: ∃Who. mortal(Who)\n", text)
        self.assertRegex(text, r"man\(greek₁\) +from some_man, choosing a witness greek₁ for Greek")
        self.assertLessEqual(len(re.findall(r"^  \(\d+\)", text, re.MULTILINE)), 4)

    def test_brackets_stand_where_they_are_needed(self) -> None:
        declarations = "tff(t, type, n: $int). tff(t, type, p: $int > $o)."
        for formula, shown in [
            ("(a => b) => (b => a)", "(a → b) → b → a"),
            ("(a & b) | ~ (a | b)", "(a ∧ b) ∨ ¬(a ∨ b)"),
            ("(![X]: q(X)) <= ?[Y]: r(Y)", "(∃Y. r(Y)) → ∀X. q(X)"),
            ("p($difference(n,$difference(n,1)))", "p(n − (n − 1))"),
            ("$less($product($sum(n,1),-2),$uminus(n))", "(n + 1) · -2 < −n"),
            ("![X: $int]: ?[X: $int]: p(X)", "∀X: $int. ∃X′: $int. p(X′)"),
        ]:
            text = text_of(f"{declarations} tff(x, axiom, {formula}). "
                           f"tff(y, conjecture, {formula}).")
            self.assertIn(f": {shown}\n", text)

    def test_each_step_cites_what_stands_before_it_and_no_invented_name(self) -> None:
        proofs = 0
        for problem in sorted([*CASES.glob("*.p"), *(ROOT / "examples").glob("*.p")]):
            text = pride(problem, "--cores", "1", "--proof-format", "text",
                         "--work-limit", "2000000").stdout
            if "start Refutation" not in text:
                continue
            proofs += 1
            steps = re.split(r"^  \(\d+\) ", text, flags=re.MULTILINE)[1:]
            self.assertRegex(steps[-1] if steps else text, "⊥", problem.name)
            for number, step in enumerate(steps, 1):
                self.assertTrue(all(int(cited) < number
                                    for cited in re.findall(r" \((\d+)\)", step)))
                if not re.search(r"\bs[KP]\d", problem.read_text(errors="replace")):
                    self.assertNotRegex(step, r"\bs[KP]\d", problem.name)
        self.assertGreater(proofs, 10)


class ModelTextTest(ModelCase):
    def test_an_operation_is_a_table_and_a_predicate_a_list(self) -> None:
        text = self.solve("""fof(a, axiom, "a" != "b" & p("a") & ~ p("b")).
            fof(a, axiom, ![X, Y]: m(X, Y) = Y).""", form="text")
        self.assertIn('Types\n  $i = {"a", "b"}\n', text)
        self.assertIn('  p holds just for "a"\n', text)
        self.assertIn('  m   │ "a" "b"\n  ────┼────────\n  "a" │ "a" "b"\n  "b" │ "a" "b"\n', text)
