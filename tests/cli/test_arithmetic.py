"""Theorems with numbers, near misses, and lemmas that the checker must refuse."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

DECLARATIONS = """
tff(t, type, i: $int). tff(t, type, j: $int). tff(t, type, k: $int). tff(t, type, q: $rat).
tff(t, type, x: $real). tff(t, type, y: $real).
tff(t, type, f: $int > $int). tff(t, type, p: $int > $o).
"""

# Each is a theorem, and stops being one when the second text is replaced by the third.
THEOREMS = [
    ("$greatereq(i,21) => $greater(i,20)", "20", "21"),
    ("($less(i,j) & $less(j,$sum(i,2))) => f(j) = f($sum(1,i))", "i,2", "i,3"),
    ("($lesseq(x,y) & $lesseq(y,x)) => x = y", "$lesseq(y,x)", "$lesseq(y,y)"),
    ("$product(2,i) = j => j != $sum($product(4,k),1)", "4", "3"),
    ("$lesseq(0,$ite($less(i,0),$uminus(i),i))", "$less(i,0)", "$less(i,2)"),
    ("$less(x,y) => ?[Z: $real]: ($less(x,Z) & $less(Z,y))", "$less(x,y)", "$lesseq(x,y)"),
    ("?[N: $int]: (i = $product(2,N) | i = $sum($product(2,N),1))", "2,N),1", "2,N),2"),
    ("(![N: $int]: p($sum(N,1))) => p(i)", "$sum(N,1)", "$product(N,2)"),
    ("?[N: $int]: $product(N,N) = 9", "9", "8"),
    ("$lesseq($product(2.0,$product(x,y)),$sum($product(x,x),$product(y,y)))", "2.0", "3.0"),
    ("($less(0,k) & $less(i,j)) => $less($product(i,k),$product(k,j))", "0,k", "-1,k"),
    ("$less(0,j) => $less($remainder_e(i,j),j)", "0,j", "-1,j"),
    ("$lesseq(i,0) => $lesseq($remainder_t(i,3),0)", "_t", "_f"),
    ("x != 0.0 => $quotient(x,x) = 1.0", "x != 0.0", "x != 1.0"),
    ("i = j => $quotient_e(i,0) = $quotient_e(j,0)", "$quotient_e(j", "$quotient_f(j"),
    ("$is_int($quotient_f(x,2.0))", "2.0", "0.0"),
    ("$ceiling(x) = $floor(x) => $is_int(x)", "$ceiling", "$truncate"),
    ("x = 2.5 => $round($sum(x,$floor(y))) != $sum($floor(y),4.0)", "4.0", "3.0"),
    ("$is_rat($to_real(q)) & ($is_rat(x) => $to_real($to_rat(x)) = x)", "$is_rat(x)", "$true"),
]

# The same for clauses, with their reasons.
LEMMAS = [
    ("$lesseq(i,3) | $lesseq(4,i)", "certificate(sum([1:round(1),1:round(2)]))", "4,i", "5,i"),
    ("$lesseq(i,3) | $lesseq(4,i)", "certificate(sum([1:round(1),1:2]))", "round(1)", "1"),
    ("$less(x,y) | $lesseq(y,x)", "certificate(sum([1:1,1:2]))", "$lesseq", "$less"),
    ("x != 1.0 | $less(x,2.0)", "certificate(sum([-1:1,1:2]))", "x != 1.0", "$less(x,1.0)"),
    ("x != 1.0 | $less(x,2.0)", "certificate(sum([-1:1,1:2]))", "x != 1.0", "x = 1.0"),
    ("$less(x,x) | $lesseq(y,y)", "certificate(sum([1:2]))", "1:2", "0:2"),
    ("$lesseq(y,y)", "certificate(1)", "(1)", "(2)"),
    ("x = y | $less(x,y) | $less(y,x)", "certificate(cases(1,sum([1:1,1:2]),sum([1:1,1:3])))",
     "$less(y,x)", "$less(x,y)"),
    ("$lesseq(x,0.0) | $lesseq(y,0.0) | $less(0.0,$product(x,y))",
     "certificate(sum([1:product(1,2),1:3]))", "$lesseq(y", "$less(y"),
    ("$floor(x) != 0.5", "certificate(round(1))", "$floor", "$uminus"),
    ("$quotient_e(x,2.0) != 0.5", "certificate(round(1))", "2.0", "y"),
    ("$lesseq($floor(x),x)", "arithmetic_definition", "$floor", "$truncate"),
    ("y = 0.0 | $product($quotient(x,y),y) = x", "arithmetic_definition", "y = 0.0 | ", ""),
]


def pride(command, *texts):
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, str(number)) for number in range(len(texts))]
        for file, text in zip(files, texts):
            file.write_text(text)
        result = subprocess.run([os.environ["PRIDE"], *command, *files], text=True,
                                capture_output=True)
    return result.stdout + result.stderr


def prove(problem):
    return pride(["--cores", "1", "--work-limit", "5000000", "--verify"], problem)


class Theorems(unittest.TestCase):
    def test_each_is_proved_and_its_near_miss_is_not(self):
        for theorem, old, new in THEOREMS:
            with self.subTest(theorem):
                problem = f"{DECLARATIONS} tff(c, conjecture, {theorem})."
                self.assertRegex(prove(problem), r"\A% SZS status Theorem[^\n]*\n(%.*\n)*\Z")
                self.assertRegex(prove(problem.replace(old, new)),
                                 r"\A% SZS status (ResourceOut|GaveUp|CounterSat).*\n"
                                 r"((%|pride: every agent).*\n)*\Z")

    def test_numbers_mix_with_polymorphism_and_functions(self):
        self.assertIn("status Theorem", prove("""
            thf(t, type, twice: !>[A: $tType]: ((A > A) > A > A)). thf(t, type, n: $int).
            thf(a, axiom, ![A: $tType, F: A > A, X: A]: ((twice @ A @ F @ X) = (F @ (F @ X)))).
            thf(c, conjecture, $less @ n @ (twice @ $int @ ($sum @ 1) @ n))."""))

    def test_the_reals_are_not_countable(self):
        for problem in [
            "tff(f, type, f: $int > $real). "
            "tff(c, conjecture, ?[Y: $real]: ![X: $int]: f(X) != Y).",
            "tff(f, type, f: $real > $rat). "
            "tff(a, axiom, ![X: $real, Y: $real]: (f(X) = f(Y) => X = Y)).",
            "tff(f, type, f: $int > $i). tff(g, type, g: $i > $real). tff(a, axiom, "
            "(![X: $i]: ?[N: $int]: f(N) = X) & ![Y: $real]: ?[X: $i]: g(X) = Y).",
        ]:
            self.assertRegex(prove(problem), r"\A% SZS status (ResourceOut|GaveUp)")


class Lemmas(unittest.TestCase):
    def test_each_is_accepted_and_its_near_miss_is_not(self):
        for clause, reason, old, new in LEMMAS:
            with self.subTest(clause):
                proof = (f"tff(lemma, plain, {clause}, introduced(theory,[{reason}],[])).\n"
                         "tff(end, plain, $false).")
                self.assertIn("step `end`", pride(["check"], DECLARATIONS, proof))
                report = pride(["check"], DECLARATIONS, proof.replace(old, new))
                self.assertIn("step `lemma`", report)
                self.assertNotIn("ill-formed", report)
