"""SMT-LIB in and out, judged by z3 and cvc5. SMTLIB_SEEDS=FIRST:END chooses other scripts."""

import itertools
import math
import os
import re
import subprocess
import unittest
from fractions import Fraction

from random_smtlib import Generator
from test_command_line import pride
from test_encodings import DECLARATIONS, THEOREMS

Z3 = ["z3", "-in", "rlimit=200000"]
CVC5 = ["cvc5", "--lang=smt2", "--full-saturate-quant", "--rlimit-per=20000", "--tlimit=20000"]


def verdicts(output: str) -> list[str]:
    """Those that come before any error."""
    return re.findall(r"(?m)^(sat|unsat|unknown)$", output.partition("(error")[0])


def ask(solver: list[str], script: str) -> list[str]:
    return verdicts(subprocess.run(solver, input=script, capture_output=True, text=True).stdout)


def converted(text: str, language: str = "smtlib") -> str:
    return pride("convert", "-", "--to", language, text=text).stdout


class RandomScriptTest(unittest.TestCase):
    def test_pride_and_its_conversion_agree_with_the_solvers(self) -> None:
        first, end = map(int, os.environ.get("SMTLIB_SEEDS", "0:24").split(":"))
        agreed = {"sat": 0, "unsat": 0}
        for seed in range(first, end):
            script = Generator(seed).script()
            with self.subTest(seed=seed, script=script):
                opinions = [ask(Z3, script), ask([*CVC5, "--incremental"], script)]
                done = pride("-", "--cores", "1", "--work-limit", "300000", "--verify", text=script)
                self.assertEqual(len(verdicts(done.stdout)), 2, done.stdout)
                self.assertNotIn("BUG", done.stderr)
                conversion = converted(script)
                (of_conversion,) = ask(Z3, conversion)
                if of_conversion == "sat" and "incomplete" in conversion:
                    of_conversion = "unknown"
                for check, ours in [*enumerate(verdicts(done.stdout)), (1, of_conversion)]:
                    theirs = {each[check] for each in opinions if len(each) == 2} - {"unknown"}
                    if ours != "unknown" and len(theirs) == 1:
                        self.assertEqual({ours}, theirs, f"check {check}")
                        agreed[ours] += 1
        self.assertGreater(min(agreed.values()), (end - first) / 4, agreed)


class ConversionTest(unittest.TestCase):
    def test_the_solvers_prove_higher_order_theorems(self) -> None:
        for goal in THEOREMS:
            problem = f"{DECLARATIONS} thf(goal, conjecture, {goal})."
            with self.subTest(goal):
                self.assertEqual(ask(CVC5, converted(problem)), ["unsat"])
                self.assertEqual(ask([*CVC5, "--ho-elim"], converted(problem, "smtlib-ho")),
                                 ["unsat"])

    def test_reserved_words_are_ordinary_names(self) -> None:
        problem = "fof(and, axiom, or(select)). fof(not, conjecture, ?[X]: or(X))."
        for solver in Z3, CVC5:
            self.assertEqual(ask(solver, converted(problem)), ["unsat"])

    def test_each_operation_has_its_value(self) -> None:
        def spelled(value: Fraction | int, sort: str) -> str:
            return str(int(value)) if sort == "$int" else str(float(value))

        roundings = {"$floor": math.floor, "$ceiling": math.ceil, "$truncate": math.trunc,
                     "$round": round}
        for sort, unit in ("$int", Fraction(1)), ("$real", Fraction(1, 2)):
            values = [count * unit for count in (-7, -5, -2, 2, 5, 6, 7)]
            facts = [f"{name}({spelled(x, sort)}) = {spelled(rounding(x), sort)}"
                     for name, rounding in roundings.items() for x in values]
            for x, y in itertools.product(values, repeat=2):
                quotients = {"f": math.floor(x / y), "t": math.trunc(x / y),
                             "e": math.floor(x / y) if y > 0 else math.ceil(x / y)}
                for way, quotient in quotients.items():
                    operands = f"_{way}({spelled(x, sort)},{spelled(y, sort)})"
                    facts.append(f"$quotient{operands} = {spelled(quotient, sort)}")
                    facts.append(f"$remainder{operands} = {spelled(x - y * quotient, sort)}")
            facts.append("$quotient(2,4) = 1/2 & $product(2.5E40,-4.0E-40) = -10.0 & $is_int(4/2)")
            script = converted(f"tff(all, conjecture, {' & '.join(facts)}).")
            for solver in Z3, CVC5:
                self.assertEqual(ask(solver, script), ["unsat"], sort)

    def test_division_by_zero_has_no_particular_value(self) -> None:
        for claim in ["$quotient_e(1,0) = $quotient_t(1,0)", "$remainder_e(1,0) = 1",
                      "$quotient(1.0,0.0) = $quotient(2.0,0.0)"]:
            with self.subTest(claim):
                self.assertEqual(ask(Z3, converted(f"tff(a, conjecture, {claim}).")), ["sat"])
