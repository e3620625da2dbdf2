"""A run types statements as it reads them. That must make no difference."""

from test_command_line import ProgramTest

MODAL = "$modal == [$domains == $constant, $designation == $rigid, $modalities == $modal_system_T]"


class ReadingTest(ProgramTest):
    def test_a_logic_or_a_question_can_come_last(self) -> None:
        text = ("tff(p, type, p: $o). tff(a, axiom, q). tff(c, conjecture, ([.] p) => (p & q))."
                f"tff(l, logic, {MODAL}).")
        self.assertEqual(self.answer("-", text=text).status, "Theorem")
        self.assertIn("[[a]|_]", self.answer("-", text="fof(a, axiom, p(a))."
                                                       "fof(q, question, ?[X]: p(X)).").output)

    def test_errors_are_those_of_a_run_that_keeps_the_syntax(self) -> None:
        for text, status in [
            ("fof(a, axiom, p). fof(b, axiom, q(a) & q(a, b)). fof(c, axiom, r).", "TypeError"),
            ("fof(a, axiom, p). fof(b, axiom, p(a)). fof(c, axiom, ).", "SyntaxError"),
        ]:
            with self.subTest(text):
                answer = self.answer("-", text=text)
                self.assertEqual(answer.status, status)
                self.assertEqual(answer, self.answer("-", "--verify", text=text))
