"""Scrambling changes how a problem looks, and never what it means."""

import random
import unittest

from benchmarking.scrambling import NotTptp, scramble, scramble_text
from sandbox import Sandbox


def outcomes(text: str) -> set[str]:
    return {scramble_text(text, random.Random(seed), str.upper) for seed in range(60)}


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
    def test_includes_are_found_as_tptp_says_and_a_cycle_stays_one(self) -> None:
        for name in ("problems", "copy"):
            (self.folder / name).mkdir()
        problem = self.folder / "problems" / "ä.p"
        problem.write_text("include('near.ax'). include('far.ax').", encoding="utf-16")
        (self.folder / "problems" / "near.ax").write_bytes(b"% caf\xe9\ncnf(a,axiom,near).")
        (self.folder / "near.ax").write_text("cnf(a,axiom,shadowed).")
        (self.folder / "far.ax").write_text("include('problems/ä.p').")
        copy = scramble(problem, self.folder, self.folder / "copy", random.Random(0))
        self.assertEqual({path.name: path.read_text() for path in copy.parent.iterdir()}, {
            "ä.p": "include('included-1.p.ax').\ninclude('included-2.p.ax').\n",
            "included-1.p.ax": "cnf(a,axiom,near).\n",
            "included-2.p.ax": "include('ä.p').\n",
        })
