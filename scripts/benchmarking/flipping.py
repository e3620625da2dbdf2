"""Swaps the sides of equations at random, where that cannot change how a formula is read."""

import random
import re

from benchmarking.statements import QUOTED, NotTptp

# A name and its opening bracket are one token, so that f(a) ends up as one item.
_TOKEN = re.compile(rf"""\s*(?:(?:\d[\w./]*|[\w$]+|{QUOTED})(?:\s*\()?"""
                    r"""|[][(){},]|[^][(){},\w\s$'"]+)""", re.ASCII)
_OPERAND = re.compile(r"""\s*[\w$'"(\[]""", re.ASCII)
_SEPARATORS = frozenset({"", ",", "&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&"})
_CLOSERS = {")": "(", "]": "[", "}": "{"}


def flip_equations(statement: str, language: str, chance: random.Random) -> str:
    if "=" not in statement:
        return statement
    # Provers disagree on how far a THF binder reaches when its body has no brackets.
    openers = _SEPARATORS | ({"~"} if language == "thf" else {"~", ":"})
    # Each open bracket has its token, then the items within. A closed one becomes a single item.
    outer: list[list[str]] = []
    items: list[str] = []
    for token in _TOKEN.findall(statement):
        last = token[-1]
        if last in "([{":
            outer.append(items)
            items = [token]
        elif last in _CLOSERS:
            if not outer or items[0][-1] != _CLOSERS[last]:
                raise NotTptp
            group = items[0] + "".join(_flipped(items[1:], openers, chance)) + token
            items = outer.pop()
            items.append(group)
        else:
            items.append(token)
    if outer:
        raise NotTptp
    return "".join(items)


def _flipped(items: list[str], openers: frozenset[str], chance: random.Random) -> list[str]:
    """Swaps the sides only where each is one item, and nothing beside it could bind tighter."""
    items = ["", *items, ""]
    for place in range(2, len(items) - 2):
        if items[place][-1] == "=" and items[place].lstrip() in ("=", "!="):
            before, left, _, right, after = items[place - 2:place + 3]
            if (before.lstrip() in openers and after.lstrip() in _SEPARATORS
                    and _OPERAND.match(left) and _OPERAND.match(right) and chance.random() < 0.5):
                items[place - 1], items[place + 1] = right, left
    return items
