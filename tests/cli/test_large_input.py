"""Junctions of many formulas, and deep nests. The bounds are in units of work, not in time."""

import tempfile
from collections.abc import Iterable
from pathlib import Path

from test_command_line import ProgramTest, pride

MANY = 100_000
# Still wide, for the proofs that mention every formula and are that much longer to check.
SEVERAL = 4_000
WORK_FOR_EACH = 3_000


def joined(connective: str, pattern: str, numbers: Iterable[int]) -> str:
    return "(" + f" {connective} ".join(pattern.format(n=n) for n in numbers) + ")"


class LargeInputTest(ProgramTest):
    def assert_proved(self, axiom: str, conjecture: str, work: int) -> None:
        self.assert_verified(f"fof(a, axiom, {axiom}). fof(g, conjecture, {conjecture}).", work)

    def assert_verified(self, text: str, work: int) -> None:
        with tempfile.TemporaryDirectory() as folder:
            problem = Path(folder) / "large.p"
            problem.write_text(text)
            answer = self.answer(problem, "-p", "--cores", "1", "--work-limit", str(work),
                                 "--portfolio", self.one_agent(Path(folder)))
            self.assertEqual(answer.status, "Theorem")
            self.assertEqual(self.answer("check", problem, "-", text=answer.output).status,
                             "Verified")

    @staticmethod
    def one_agent(folder: Path) -> Path:
        path = folder / "portfolio.json"
        path.write_text('{"version": 1, "agents": [{"name": "plain"}]}')
        return path

    def test_one_of_many_conjuncts(self) -> None:
        self.assert_proved(joined("&", "p{n}", range(MANY)), "p77777", MANY * WORK_FOR_EACH)

    def test_one_of_many_disjuncts(self) -> None:
        self.assert_proved("p77777", joined("|", "p{n}", range(MANY)), MANY * WORK_FOR_EACH)

    def test_every_conjunct(self) -> None:
        goal = joined("&", "p(c{n})", range(SEVERAL))
        backwards = joined("&", "p(c{n})", reversed(range(SEVERAL)))
        self.assert_proved("![X]: p(X)", goal, SEVERAL * WORK_FOR_EACH)
        self.assert_proved(backwards, goal, SEVERAL * WORK_FOR_EACH)
        self.assert_proved("q", f"(q => {backwards}) => {goal}", SEVERAL * WORK_FOR_EACH)

    def test_every_disjunct_with_a_variable(self) -> None:
        self.assert_proved("![X]: " + joined("|", "p(X,c{n})", range(SEVERAL)), "?[Y]: p(a,Y)",
                           SEVERAL * WORK_FOR_EACH)

    def test_conjuncts_below_a_quantifier(self) -> None:
        self.assert_proved("![X]: " + joined("&", "p{n}(X)", range(SEVERAL)), "p7(a) & p777(b)",
                           SEVERAL * WORK_FOR_EACH)

    def test_a_conjunction_with_all_its_brackets(self) -> None:
        nest = "(" * MANY + "p" + "".join(f" & p{n})" for n in range(MANY))
        self.assert_proved(nest, "p77777", MANY * WORK_FOR_EACH)

    def test_one_missing_conjunct_is_noticed(self) -> None:
        facts = joined("&", "p{n}", (n for n in range(SEVERAL) if n != 1234))
        goal = joined("&", "p{n}", range(SEVERAL))
        answer = self.answer("-", text=f"fof(a, axiom, {facts}). fof(g, conjecture, {goal}).")
        self.assertEqual(answer.status, "CounterSatisfiable")

    def test_few_agents_take_on_a_huge_formula(self) -> None:
        text = f"fof(g, conjecture, {joined('&', 'p{n}', range(MANY))} => p77777)."
        answer = self.answer("-", "--cores", "1", "--work-limit", str(MANY * 1_000), text=text)
        self.assertEqual(answer.status, "Theorem")

    def test_a_wide_axiom_is_converted_whole(self) -> None:
        text = f"fof(wide, axiom, {joined('&', 'p{n}', range(SEVERAL))})."
        output = self.answer("convert", "-", "--to", "th0", text=text).output
        self.assertRegex(output, r"thf\(wide, ?axiom,")

    def test_a_modal_formula_that_is_too_large_is_named(self) -> None:
        doubling = "$let(p: $o, p := (p & p), " * 30 + "p" + ")" * 30
        text = ("tff(l, logic, $modal == [$domains == $constant, $designation == $rigid,"
                f" $modalities == $modal_system_K]).\ntff(many, axiom, {doubling}).")
        done = pride("-", text=text)
        self.assertIn("ResourceOut", done.stdout)
        self.assertIn(":2:5: `many` is beyond the size limit", done.stderr)

    def test_deep_nests_pass_every_phase(self) -> None:
        depth = 9_000
        symbols = "thf(p, type, p: $o). thf(f, type, f: $i > $i). thf(a, type, a: $i). "
        logic = ("thf(l, logic, $modal == [$domains == $constant, $designation == $rigid,"
                 " $modalities == $modal_system_K]). ")
        term = "(f @ " * 3 * depth + "a" + ")" * 3 * depth
        for declarations, goal in [
                ("", f"?[X: $i]: (X = {term})"),
                ("", "~ " * 3 * depth + "(p | ~ p)"),
                ("", "$let(p: $o, p := (~ p), " * depth + "(p | ~ p)" + ")" * depth),
                ("", f"({'^[X: $i]: ' * depth} p) = ({'^[X: $i]: ' * depth} (~ ~ p))"),
                (f"thf(c, type, c: {'(' * depth}$i{' > $o)' * depth}).", "c = c"),
                (logic, "[.] " * depth + "(p | ~ p)")]:
            with self.subTest(goal[:30]):
                self.assert_verified(f"{symbols}{declarations} thf(g, conjecture, {goal}).",
                                     depth * WORK_FOR_EACH)
