"""Answers to questions, and their check."""

import json
import re
import tempfile
from pathlib import Path

from test_command_line import ProgramTest, pride

FAMILY = """fof(a, axiom, parent(ada, bo)). fof(b, axiom, parent(bo, cy)).
fof(c, axiom, parent(bo, di)). fof(d, axiom, ![X,Y,Z]: ((parent(X,Y) & parent(Y,Z)) => grand(X,Z))).
"""


def modal(domains="$constant", designation="$rigid", language="tff"):
    return (f"{language}(s, logic, $modal == [$domains == {domains}, $terms == $local, "
            f"$designation == {designation}, $modalities == $modal_system_T]).")


class QuestionTest(ProgramTest):
    def setUp(self):
        self.problem = Path(self.enterContext(tempfile.TemporaryDirectory())) / "q.p"

    def solve(self, text, *options):
        self.problem.write_text(text)
        done = pride(self.problem, "-p", "--verify", "--cores", "1", *options)
        self.assertRegex(done.stdout, r"\A% SZS status (Theorem|Unsatisfiable) for q.p\n")
        self.assertEqual(done.stderr, "")
        return done.stdout

    def check(self, solution):
        done = pride("check", self.problem, "-", text=solution)
        return done.stdout.split()[3], done.stderr

    def answers(self, text, *options):
        solution = self.solve(text, *options)
        self.assertEqual(self.check(solution), ("Verified", ""))
        return re.fullmatch(r"% SZS answers Tuple \[(.*)\|_\] for q.p", solution.split("\n")[1])[1]

    def test_each_dialect_gets_its_answer(self):
        for text, answer in [
            (FAMILY + "fof(q, question, ?[X]: grand(X, cy)).", "[ada]"),
            (FAMILY + "fof(q, question, ?[X]: ?[Y]: (parent(X,Y) & parent(Y,di))).", "[ada,bo]"),
            (FAMILY + "fof(q, conjecture, ?[X,Y]: (parent(X,Y) & parent(Y,cy) & ~$answer(Y))).",
             "[bo]"),
            (FAMILY + "cnf(q, negated_conjecture, ~grand(X, cy) | $answer(X)).", "[ada]"),
            ("fof(a, axiom, age(bo, 7)). fof(q, question, ?[X]: age(bo, X)).", "[7]"),
            ("fof(a, axiom, p('Mr X', \"it\")). fof(q, question, ?[X,Y]: p(X,Y)).",
             "['Mr X',\"it\"]"),
            ("fof(a, axiom, ![X]: sum(z, X, X)). "
             "fof(b, axiom, ![X,Y,Z]: (sum(X,Y,Z) => sum(s(X), Y, s(Z)))). "
             "fof(q, question, ?[X]: sum(s(s(z)), s(z), X)).", "[s(s(s(z)))]"),
            ("fof(a, axiom, ![X]: plus(z, X) = X). "
             "fof(b, axiom, ![X,Y]: plus(s(X), Y) = s(plus(X,Y))). "
             "fof(q, question, ?[X]: plus(s(z), s(z)) = X).", "[s(s(z))]"),
            ("tff(q, question, ?[X: $int]: X = $sum(2, 3)).", "[5]"),
            ("tff(t, type, box: $tType > $tType). tff(e, type, empty: !>[A: $tType]: box(A)). "
             "tff(p, type, p: box($i) > $o). tff(a, axiom, p(empty($i))). "
             "tff(q, question, ?[X: box($i)]: p(X)).", "[empty($i)]"),
            ("thf(g, type, g: $i > $i). "
             "thf(q, question, ?[F: $i > $i]: ![X: $i]: ((F @ X) = (g @ (g @ X)))).",
             "[^[Y0: $i]: (g @ (g @ Y0))]"),
        ]:
            with self.subTest(text):
                self.assertEqual(self.answers(text), answer)

    def test_a_number_is_an_answer_however_it_is_spelt(self):
        self.assertEqual(self.answers("fof(a, axiom, price(tea, 2.50)). "
                                      "fof(q, question, ?[X]: price(tea, X))."), "[2.5]")

    def test_an_answer_cannot_speak_of_being_one(self):
        solution = self.solve("thf(p, type, p: $i > $o). thf(a, type, a: $i). thf(a, axiom, p @ a)."
                              "thf(g, conjecture, ?[X: $i]: ((p @ X) & ~ ($answer @ X))).")
        verdict, reason = self.check(solution.replace("[[a]|_]", "[[@+[X: $i]: ($answer @ X)]|_]"))
        self.assertEqual(verdict, "FailedVerified")
        self.assertIn("cannot speak of", reason)

    def test_answer_literals_are_checked_like_others(self):
        for literals in "~$answer(Y)", "~$answer(X) & ~$answer(X,X)":
            text = f"fof(a, axiom, p(a)). fof(g, conjecture, ?[X]: (p(X) & {literals}))."
            self.assertEqual(self.answer("-", text=text).status, "TypeError")

    def test_a_flexible_term_does_not_name_its_value_at_another_world(self):
        self.assertRegex(self.answers(
            modal(designation="$flexible").replace("$local", "$global")
            + "tff(a, axiom, <.> p(a)). tff(q, question, ?[X: $i]: <.> p(X))."), r"^\[sK\d+\]$")

    def test_a_modal_answer_has_no_worlds(self):
        question = "tff(a, axiom, {$box} @ (p(f(c)))). tff(q, question, ?[X: $i]: p(X))."
        for logic in [modal(), modal("$varying"), modal("$cumulative", "$flexible")]:
            with self.subTest(logic):
                self.assertEqual(self.answers(logic + question), "[f(c)]")
        self.assertEqual(self.answers(
            modal(language="thf") + "thf(p, type, p: $i > $o). thf(g, type, good: ($i > $o) > $o)."
            "thf(a, axiom, good @ (^[X: $i]: (~ (p @ X))))."
            "thf(q, question, ?[P: $i > $o]: (good @ P))."), "[^[Y0: $i]: ~ (p @ Y0)]")

    def test_a_disjunctive_answer_has_no_needless_tuple(self):
        answer = self.answers("fof(a, axiom, p(a) | p(b) | p(c)). fof(n, axiom, ~p(c))."
                              "fof(q, question, ?[X]: p(X)).")
        self.assertIn(answer, ["([a]|[b])", "([b]|[a])"])

    def test_definite_and_named_answers_come_first(self):
        detour = "fof(c, axiom, r(c)). fof(r, axiom, ![X]: (r(X) => s(X))). " \
                 "fof(s, axiom, ![X]: (s(X) => p(X))). fof(q, question, ?[X]: p(X))."
        for shortcut in ["?[X]: p(X)", "?[X]: p(f(X))", "p(a) | p(b)"]:
            with self.subTest(shortcut):
                self.assertEqual(self.answers(f"fof(a, axiom, {shortcut})." + detour), "[c]")

    def test_what_has_no_name_gets_one(self):
        answer = self.answers("fof(a, axiom, ?[X]: p(f(X))). fof(q, question, ?[X]: p(X)).")
        self.assertRegex(answer, r"^\[f\(sK\d+\)\]$")

    def test_answers_are_counted_up_to_the_number_asked_for(self):
        question = FAMILY + "fof(q, question, ?[X,Y]: parent(X,Y))."
        everyone = {"[ada,bo]", "[bo,cy]", "[bo,di]"}
        self.assertCountEqual(re.findall(r"\[.*?\]", self.answers(question, "--answers", "9")),
                              everyone)
        two = re.findall(r"\[.*?\]", self.answers(question, "--answers", "2"))
        self.assertEqual(len(everyone.intersection(two)), 2)
        endless = ("fof(a, axiom, n(z)). fof(b, axiom, ![X]: (n(X) => n(s(X))))."
                   "fof(q, question, ?[X]: n(X)).")
        self.assertEqual(len(set(self.answers(endless, "--answers", "4").split(","))), 4)

    def test_json_has_the_answers(self):
        done = pride("-", "--json", "--core", text=FAMILY + "fof(q, question, ?[X]: grand(X, cy)).")
        report = json.loads(done.stdout)
        self.assertEqual((report["answers"], report["used"]), ([[["ada"]]], ["a", "b", "d", "q"]))

    def test_a_question_without_an_answer_has_a_countermodel(self):
        for goal in ["question, ?[X]: grand(X, ada)", "conjecture, ?[X]: (p(X) & ~$answer(X))"]:
            self.problem.write_text(FAMILY + f"fof(q, {goal}).")
            answer = self.answer(self.problem, "-p")
            self.assertEqual(answer.status, "CounterSatisfiable")
            self.assertNotIn("answer", answer.output)
            self.assertEqual(self.check(answer.output)[0], "Verified")

    def test_the_checker_rejects_an_answer_that_is_not_the_one_proved(self):
        solution = self.solve(FAMILY + "fof(q, question, ?[X]: grand(X, cy)).")
        line = solution.split("\n")[1]
        for wrong in ["[bo]", "[nobody]", "[ada],[bo]", "[ada,bo]", "[\"new\"]", "ada", "[X]",
                      "[ada]]). fof(lie, axiom, [[$false]"]:
            with self.subTest(wrong):
                forged = solution.replace(line, line.replace("[ada]", wrong))
                self.assertEqual(self.check(forged)[0], "FailedVerified")
        twice = solution.replace(line, line + "\n" + line.replace("ada", "bo"))
        self.assertEqual(self.check(twice)[0], "FailedVerified")

    def test_the_checker_rejects_half_of_a_disjunctive_answer(self):
        solution = self.solve("fof(a, axiom, p(a) | p(b)). fof(q, question, ?[X]: p(X)).")
        halved = re.sub(r"\((\[\w\])\|\[\w\]\)", r"\1", solution, count=1)
        self.assertEqual(self.check(halved)[0], "FailedVerified")
