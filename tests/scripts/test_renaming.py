"""Renaming hides every name that the user chose, and no word that has a meaning."""

import random
import re
import unittest

from benchmarking.renaming import Renaming
from benchmarking.scrambling import scramble_text
from benchmarking.statements import NotTptp


def shape(text: str) -> str:
    """The renamed text, with new symbols and variables numbered as they appear."""
    numbers: dict[str, int] = {}

    def numbered(found: re.Match[str]) -> str:
        kind = "V" if found[0][0].isupper() else "s"
        return f"{kind}{numbers.setdefault(found[0], len(numbers))}"

    renamed = scramble_text(text, random.Random(0), Renaming(0), str).replace("\n", "")
    return re.sub(r"(?<![\w$])(?:[a-z][^\W_]{10}|[A-Z]\w{3})\b", numbered, renamed)


class RenamingTest(unittest.TestCase):
    def test_spellings_of_one_name_agree_and_other_names_differ(self) -> None:
        self.assertEqual(shape(r"cnf(a,axiom,p(abc,'abc',X,'X',`X,'$i','1','it\'s',X,Y))."),
                         "cnf(s0,axiom,s1(s2,s2,V3,s4,s4,s5,s6,s7,V3,V8)).")

    def test_what_has_a_meaning_or_is_malformed_stays(self) -> None:
        rest = r""",axiom-local,$less($$f("a 'b' X"),-1.5E-3,2e5,1/2,'','a\b',_a,1a))."""
        self.assertEqual(shape("tff(a" + rest), "tff(s0" + rest)

    def test_annotations_give_nothing_away(self) -> None:
        self.assertEqual(shape("fof(a,axiom,p,file('x.p',a))."), "fof(s0,axiom,s1,s2(s3,s0)).")

    def test_selections_and_overrides_follow_the_names(self) -> None:
        self.assertEqual(
            shape("include('x',['a',1]). tff(l,logic,$modal == [$consequence == [a == $local,"
                  "1 == $local],$modalities == [{$box(#b)} == $k,{$box(#1)} == $k]])."
                  "tff(1,axiom,[#b] p(1))."),
            "include('x',[s0,s1]).tff(s2,logic,$modal == [$consequence == [s0 == $local,"
            "s1 == $local],$modalities == [{$box(#s3)} == $k,{$box(#1)} == $k]])."
            "tff(s1,axiom,[#s3] s4(1)).")

    def test_qmltp_keeps_its_keywords(self) -> None:
        self.assertEqual(
            shape("qmf(f,axiom,#box(d) : # dia: [#box] box)."
                  "tpi(1,set_logic,modal([rigid],[(d,d),(2,s4)]))."),
            "tpi(s0,set_logic,modal([rigid],[(s1,d),(2,s4)]))."
            "qmf(s2,axiom,#box(s1) : # dia: [#s3] s3).")
        with self.assertRaises(NotTptp):
            shape("tpi(1,set_logic,modal([rigid],[(f(a),d)])).")

    def test_a_symbol_depends_on_the_seed_and_not_on_its_file(self) -> None:
        name = Renaming(1).of_formula("b")
        self.assertEqual(Renaming(1).of_formula("a b").split()[1], name)
        self.assertNotEqual(Renaming(2).of_formula("b"), name)

    def test_variables_whose_hashes_clash_stay_apart(self) -> None:
        names = Renaming(0).of_formula(" ".join(f"X{n}" for n in range(10000))).split()
        self.assertEqual(len(set(names)), 10000)
        self.assertEqual({len(name) for name in names}, {4, 5})
