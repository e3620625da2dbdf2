"""The arithmetic lemmas of a proof, and small changes to them."""

import random
import re
from dataclasses import dataclass, replace

from expressions import (BOOL, COMPARISONS, DIVISIONS, INT, RAT, REAL, ROUNDINGS, ClauseReader,
                         Expression, formula)

_FAMILIES = [COMPARISONS, ROUNDINGS, DIVISIONS, ["$sum", "$difference", "$product"], ["=", "!="]]
_LEMMA = re.compile(r"^tff\(\w+, plain, (.*),\n +(introduced\(theory,\[(arithmetic\w*).*)\)\.$",
                    re.MULTILINE)


@dataclass(frozen=True)
class Lemma:
    clause: Expression
    source: str
    rule: str


def lemmas_of(proof: str) -> list[Lemma]:
    """Those that are ground and have no conditional."""
    types = dict(re.findall(r"^tff\(\w+, type, (\w+): .*?(\$\w+)\)\.$", proof, re.MULTILINE))
    return [Lemma(ClauseReader(clause, types).clause(), source, rule)
            for clause, source, rule in _LEMMA.findall(proof)
            if "[" not in clause and "$ite" not in clause and "$false" not in clause]


def _changed(term: Expression, dice: random.Random) -> Expression:
    if term.is_numeral():
        ending = {INT: "", RAT: "/2", REAL: ".5"}[term.type]
        whole = int(re.split("[./]", term.head)[0])
        return replace(term, head=f"{whole + dice.choice([-1, 1])}{ending}")
    if term.head == "|":
        kept = list(term.args)
        kept.pop(dice.randrange(len(kept)))
        return kept[0] if len(kept) == 1 else formula("|", *kept)
    if term.type == BOOL and dice.random() < 0.3:
        return formula("~", term)
    if len({arg.type for arg in term.args}) == 1 and dice.random() < 0.3:
        return replace(term, args=term.args[::-1])
    for family in _FAMILIES:
        if term.head in family:
            return replace(term, head=dice.choice(family))
    return term


def _substitute(term: Expression, old: Expression, new: Expression) -> Expression:
    if term == old:
        return new
    return replace(term, args=tuple(_substitute(arg, old, new) for arg in term.args))


def mutant_of(lemma: Lemma, dice: random.Random) -> Lemma:
    """Changes a part wherever it stands, and sometimes a coefficient. That may change nothing."""
    part = dice.choice(list(lemma.clause.parts()))
    source = re.sub(r"-?\d+(?=:)",
                    lambda weight: str(int(weight[0]) * dice.choice([1] * 9 + [-1, 0, 2])),
                    lemma.source)
    return Lemma(_substitute(lemma.clause, part, _changed(part, dice)), source, lemma.rule)
