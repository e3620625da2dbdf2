"""`pride convert`, judged by pride's own reader and by eprover and cvc5."""

import re
import subprocess
import tempfile

from test_command_line import CASES, ProgramTest, pride

PROVED = {"Theorem", "ContradictoryAxioms", "Unsatisfiable"}
DISPROVED = {"CounterSatisfiable", "Satisfiable"}
ENCODINGS = [("th1", "ski"), ("th0", "ski"), ("tf1", "ski"), ("tf1", "lambda-lifting"),
             ("tf0", "ski"), ("tf0", "lambda-lifting")]
RIVALS = [["eprover", "--auto", "--silent", "--cpu-limit=5"],
          ["cvc5", "--lang=tptp", "--full-saturate-quant", "--tlimit=5000"]]

DECLARATIONS = """
thf(a, type, a: $i). thf(b, type, b: $i). thf(f, type, f: $i > $i). thf(g, type, g: $i > $i).
thf(p, type, p: $i > $o). thf(s, type, s: $o). thf(t, type, t: $o).
thf(nice, type, nice: ($i > $i) > $o). thf(odd, type, 'Odd one': $o > $o).
thf(id, type, id: !>[A: $tType]: (A > A)).
"""
IDENTITY = "thf(id, axiom, ![A: $tType, X: A]: ((id @ A @ X) = X))."
THEOREMS = [
    "(![Y: $i]: (nice @ (^[X: $i]: (f @ Y)))) => (nice @ (^[X: $i]: (f @ a)))",
    "('Odd one' @ (s & t)) => ('Odd one' @ (t & s))",
    "(![X: $i]: ((f @ X) = (g @ X))) => (f = g)",
    "(p @ a) => (p @ (@+[X: $i]: (p @ X)))",
    "(![X: $i]: ((p @ X) <=> (X = a))) => ((@-[X: $i]: (p @ X)) = a)",
    "~ s => (($ite @ s @ a @ b) = b)",
    '"one" != "two"',
]


def converted(text: str, dialect: str, lambdas: str = "lambda-lifting") -> str:
    return pride("convert", "-", "--to", dialect, "--lambda-elim", lambdas, text=text).stdout


def opinion(command: list[str], text: str) -> str:
    output = subprocess.run(command, input=text, capture_output=True, text=True).stdout
    status = re.search(r"SZS status (\w+)", output)
    return status[1] if status else output


class ConvertTest(ProgramTest):
    def test_eprover_and_cvc5_prove_the_tf0_of_theorems(self) -> None:
        problems = [f"{DECLARATIONS} thf(goal, conjecture, {goal})." for goal in THEOREMS]
        problems.append(f"{DECLARATIONS} {IDENTITY} thf(goal, conjecture,"
                        " ((id @ ($i > $i) @ f @ a) = (f @ a)) & (id @ $o @ $true)).")
        for problem in problems:
            for lambdas in "lambda-lifting", "ski":
                for rival in RIVALS:
                    with self.subTest(problem[len(DECLARATIONS):], by=rival[0], lambdas=lambdas):
                        self.assertIn(opinion(rival, converted(problem, "tf0", lambdas)), PROVED)

    def test_each_encoding_of_each_case_is_well_typed_and_sound(self) -> None:
        def status(text: str) -> str:
            return self.answer("-", "--cores", "1", "--work-limit", "500000", text=text).status

        compared = 0
        for case in sorted(CASES.glob("*.p")):
            if self.answer("convert", case, "--to", "th1").status != "Success":
                continue
            original = self.answer(case, "--cores", "1", "--work-limit", "500000").status
            for dialect, lambdas in ENCODINGS:
                with self.subTest(case.name, dialect=dialect, lambdas=lambdas):
                    text = pride("convert", case, "--to", dialect, "--lambda-elim", lambdas).stdout
                    self.assertNotIn("thf(" if dialect.startswith("tf") else "tff(", text)
                    if dialect.endswith("0"):
                        self.assertNotRegex(text, r"!>|\bT0")
                    found = status(text)
                    self.assertIn(found, PROVED | DISPROVED | {"GaveUp", "ResourceOut"})
                    self.assertFalse(original in DISPROVED and found in PROVED)
                    if "incomplete" not in text:
                        self.assertFalse(original in PROVED and found in DISPROVED)
                    compared += 1
        self.assertGreater(compared, 100)

    def test_first_order_input_stays_as_it_is(self) -> None:
        text = converted("fof(fact, axiom, ![X]: p(X)). fof(it, conjecture, p(a)).", "tf0")
        self.assertEqual([line for line in text.splitlines() if "SZS" not in line],
                         ["tff(p_type, type, p: $i > $o).", "tff(a_type, type, a: $i).",
                          "tff(fact, axiom, ![Y0: $i]: p(Y0)).", "tff(goal, conjecture, p(a))."])

    def test_clauses_are_typed_only_if_they_must_be(self) -> None:
        goal = "(![X{0}]: ?[Y{0}]: (p(X) <=> p(Y)))"
        for text, dialect in [
            (f"fof(it, conjecture, {goal.format('')}).", "cnf"),
            ("tff(t, type, t: $tType). tff(p, type, p: t > $o)."
             f"tff(it, conjecture, {goal.format(': t')}).", "tcf"),
            (f"{DECLARATIONS} thf(goal, conjecture, {THEOREMS[1]}).", "tcf"),
        ]:
            with self.subTest(text):
                clauses = converted(text, "cnf")
                self.assertRegex(clauses, rf"\A((%|{dialect}\()[^&?\n]*\n)+\Z")
                self.assertEqual(self.answer("-", text=clauses).status, "Unsatisfiable")
                self.assertEqual(opinion(RIVALS[0], clauses), "Unsatisfiable")
        clauses = converted("fof(a, axiom, ?[X]: p(X)). fof(it, conjecture, p(a)).", "cnf")
        self.assertEqual(self.answer("-", text=clauses).status, "Satisfiable")

    def test_names_that_become_alike_stay_apart(self) -> None:
        text = converted("fof(a, axiom, 'p q'). fof(b, conjecture, p_q).", "tf0")
        self.assertEqual(self.answer("-", text=text).status, "CounterSatisfiable")

    def test_bad_usage(self) -> None:
        for arguments in ["convert -", "- --to tf0", "convert - --to fof", "- --lambda-elim none"]:
            with self.subTest(arguments):
                self.assertEqual(self.answer(*arguments.split()).status, "UsageError")


class ArithmeticTest(ProgramTest):
    def test_ground_facts_are_proved_and_their_denials_are_not(self) -> None:
        for fact in [
            "$product(99999999999999999999, -3) = -299999999999999999997",
            "$sum(1/2, 1/3) = 5/6 & $quotient(4, 6) = 2/3 & $difference(0.1, 0.3) = -0.2",
            "$product($quotient(1.0, 3.0), 3.0) = 1.0 & $quotient(1.0, 3.0) != 0.3333333333333333",
            "$product(1.5E30, 2.0E-55) = 3.0E-25 & $uminus(0.0) = 0.0",
            "$quotient_e(-7, -2) = 4 & $quotient_t(-7, 2) = -3 & $quotient_f(7, -2) = -4",
            "$remainder_e(-7, -2) = 1 & $remainder_t(-7, 2) = -1 & $remainder_f(7.5, -2.0) = -0.5",
            "$floor(-1.5) = -2.0 & $ceiling(-3/2) = -1/1 & $truncate(-1.5) = -1.0",
            "$round(2.5) = 2.0 & $round(-3.5) = -4.0 & $round(2.6) = 3.0",
            "$to_int(-1/2) = -1 & $to_rat(0.25) = 1/4 & $to_real(3) = 3.0",
            "$less(1, 2) & $lesseq(2, 2) & ~ $greater(1/3, 1/2) & $greatereq(0.5, 0.5)",
            "$is_int(4/2) & ~ $is_int(0.5) & $is_rat(0.5)",
            "?[X: $int]: (X = 2 & $less($sum(X, X), 5))",
        ]:
            with self.subTest(fact):
                answer = self.answer("-", "--verify", text=f"tff(a, conjecture, {fact}).")
                self.assertEqual((answer.status, answer.complaint), ("Theorem", ""))
                self.assertNotIn(self.answer("-", text=f"tff(a, axiom, {fact}).").status, PROVED)

    def test_division_by_zero_has_no_particular_value(self) -> None:
        for role, status in ("axiom", "Satisfiable"), ("conjecture", "CounterSatisfiable"):
            text = f"tff(a, {role}, $quotient_e(1, 0) = 0)."
            self.assertEqual(self.answer("-", text=text).status, status)

    def test_the_checker_rejects_a_miscalculation(self) -> None:
        problem = self.enterContext(tempfile.NamedTemporaryFile("w"))
        print("tff(a, axiom, $less($sum(1, 1), 3)).", file=problem, flush=True)
        proof = """tff(s1, axiom, $less($sum(1, 1), 3), file('f', a)).
                   tff(s2, plain, $false, inference(evaluate, [status(thm)], [s1]))."""
        done = pride("check", problem.name, "-", text=proof)
        self.assertIn("FailedVerified", done.stdout)
        self.assertIn("step `s2`: it does not follow", done.stderr)
