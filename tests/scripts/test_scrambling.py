"""Scrambling changes how a problem looks, and never what it means."""

import random
import re
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

from benchmarking.problems import Problem
from benchmarking.renaming import Renaming
from benchmarking.scrambling import scramble_text, scrambled
from benchmarking.statements import NotTptp
from sandbox import Sandbox


class SameNames(Renaming):
    def of_formula(self, text: str) -> str:
        return text

    def of_formula_name(self, name: str) -> str:
        return name


def outcomes(text: str) -> set[str]:
    return {scramble_text(text, random.Random(seed), SameNames(seed), str.upper)
            for seed in range(60)}


def readings(formula: str, language: str = "thf") -> set[str]:
    return {text.replace(" ", "").removeprefix(f"{language}(a,axiom,").removesuffix(").\n")
            for text in outcomes(f"{language}(a,axiom,{formula}).")}


class TextTest(unittest.TestCase):
    def test_sides_change_places_whole(self) -> None:
        self.assertEqual(readings("p | f(X,'=)') != \"%\"", "cnf"),
                         {"p|f(X,'=)')!=\"%\"", "p|\"%\"!=f(X,'=)')"})
        self.assertEqual(readings("![X]: g (X) = 1.5 => q", "tff"),
                         {"![X]:g(X)=1.5=>q", "![X]:1.5=g(X)=>q"})
        self.assertEqual(readings("(a = b) = c"), {"(a=b)=c", "(b=a)=c", "c=(a=b)", "c=(b=a)"})

    def test_what_might_be_read_otherwise_stays(self) -> None:
        for formula in ["f @ a = b", "a = f @ b", "^[X: $i]: a = b", "a = ^[X: $i]: b", "a = ~ b",
                        "a = b = c", "(=) @ a @ b", "-1 = a", "a = 1e-3", "[.] a = b", "a <=> b",
                        "$let(a: $o, a := b = c, a)", "{$box}(a) = b", "a = <.> b"]:
            with self.subTest(formula):
                self.assertEqual(readings(formula), {formula.replace(" ", "")})

    def test_comments_go_but_not_their_like_in_quotes(self) -> None:
        self.assertEqual(outcomes("% it's).\rcnf(a,/* '\n */axiom,'% \\' /* ).')\n. % end"),
                         {"cnf(a, axiom,'% \\' /* ).')\n.\n"})

    def test_declarations_keep_their_order_ahead_of_shuffled_formulas(self) -> None:
        kept = ["thf(l,logic,$modal == [a = b]).\n", "thf('a,b',type,t: $tType).\n",
                "thf(1, type, c: t).\n"]
        first, second = "thf(type,axiom,p).\n", "thf(g,conjecture,q).\n"
        text = kept[0] + kept[1] + first + kept[2] + second + "include('x', [a])."
        preamble = "".join(kept) + "include('X', [a]).\n"
        self.assertEqual(outcomes(text), {preamble + first + second, preamble + second + first})

    def test_bad_syntax_is_not_mended(self) -> None:
        for text in ["cnf(a,axiom,p)", "cnf(a,axiom,(a = b]).", "cnf(a,axiom,'p).", "p(a).",
                     "cnf(a,axiom,p). /* open"]:
            with self.subTest(text), self.assertRaises(NotTptp):
                outcomes(text)


class FilesTest(Sandbox):
    def copy(self, name: str, seed: int = 0) -> Problem:
        problem = Problem(self.list_file, name, "Theorem", self.folder / name, self.folder)
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        return scrambled(problem, seed, folder, self.folder / "shared")

    def included_by(self, path: Path) -> list[Path]:
        return [self.folder / "shared" / name for name in re.findall("'(.*)'", path.read_text())]

    def test_includes_are_found_as_tptp_says_and_a_cycle_stays_one(self) -> None:
        (self.folder / "problems").mkdir()
        problem = self.folder / "problems" / "ä.p"
        problem.write_text("include('near.ax'). include('far.ax').", encoding="utf-16")
        (self.folder / "problems" / "near.ax").write_bytes(b"% caf\xe9\ncnf(a,axiom,$near).")
        (self.folder / "near.ax").write_text("cnf(a,axiom,$shadowed).")
        (self.folder / "far.ax").write_text("include('problems/ä.p').")
        copy = self.copy("problems/ä.p")
        self.assertEqual(copy.library, self.folder / "shared")
        near, far = self.included_by(copy.path)
        self.assertIn("$near", near.read_text())
        [again] = self.included_by(far)
        self.assertEqual(self.included_by(again), [near, far])

    def test_an_include_is_scrambled_once_for_each_seed_until_it_changes(self) -> None:
        self.add("a.p", "include('outer.ax').")
        self.add("b.p", "include('./outer.ax').")
        self.add("outer.ax", "include('inner.ax').")
        self.add("inner.ax", "cnf(a,axiom,$true).")
        with mock.patch("benchmarking.scrambling.scramble_text", wraps=scramble_text) as counted:
            with ThreadPoolExecutor(8) as pool:
                copies = list(pool.map(self.copy, ["a.p", "b.p"] * 4))
        self.assertEqual(counted.call_count, len(copies) + 2)
        [outer] = self.included_by(copies[0].path)
        self.assertNotEqual(self.included_by(self.copy("a.p", seed=1).path), [outer])
        self.add("inner.ax", "cnf(a,axiom,$false).")
        self.copy("b.p")
        self.assertIn("$false", self.included_by(outer)[0].read_text())

    def test_a_problem_with_a_bad_or_missing_include_stays_as_it_is(self) -> None:
        self.add("bad.ax", "cnf(")
        for included in ("bad.ax", "bad.ax", "missing.ax"):
            self.add("a.p", f"include('{included}').")
            self.assertEqual(self.copy("a.p").path, self.folder / "a.p")
