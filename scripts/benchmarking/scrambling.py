"""Disguises a problem as CASC does: no comments, formulas shuffled, equations flipped.

It works on the text and shares no code with pride's parser, whose faults it could otherwise
hide. Whatever it does not fully understand, it leaves as it is.
"""

import codecs
import os
import random
import re
import string
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from benchmarking.problems import Problem

_QUOTED = r"'[^'\\]*(?:\\.[^'\\]*)*'" + r'|"[^"\\]*(?:\\.[^"\\]*)*"'
_COMMENT = re.compile(rf"({_QUOTED})|%[^\r\n]*|/\*.*?\*/", re.DOTALL)
_LANDMARK = re.compile(rf"""{_QUOTED}|(?P<end>\)\s*\.)|(?P<stray>['"])""", re.ASCII)
_HEAD = re.compile(rf"(\w+)\s*\(\s*(?:{_QUOTED}|[^,]+)\s*,\s*(\w+)")
_INCLUDE = re.compile(r"(include\s*\(\s*)'((?:[^'\\]|\\.)*)'")
# A name and its opening bracket are one token, so that f(a) ends up as one item.
_TOKEN = re.compile(rf"""\s*(?:(?:\d[\w./]*|[\w$]+|{_QUOTED})(?:\s*\()?"""
                    r"""|[][(){},]|[^][(){},\w\s$'"]+)""", re.ASCII)
_OPERAND = re.compile(r"""\s*[\w$'"(\[]""", re.ASCII)
_SEPARATORS = frozenset({"", ",", "&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&"})
_CLOSERS = {")": "(", "]": "[", "}": "{"}


class NotTptp(Exception):
    pass


def scrambled(problem: Problem, seed: int, folder: Path) -> Problem:
    """A copy in `folder`, or the problem itself if it cannot be split into formulas."""
    chance = random.Random(f"{seed} {problem.name!a}")
    try:
        path = scramble(problem.path, problem.library, folder, chance)
    except NotTptp:
        return problem
    return replace(problem, path=path, library=folder)


def scramble(problem: Path, library: Path, folder: Path, chance: random.Random) -> Path:
    """Writes the problem and the files that it includes to `folder`, and returns the former."""
    names = {problem.resolve(): problem.name}
    waiting = [(problem, problem.name)]

    def copy_of(included: str) -> str:
        places = (source.parent / included, library / included)
        found = next((place for place in places if os.path.isfile(place)), None)
        if found is None:
            raise NotTptp
        if found.resolve() not in names:
            names[found.resolve()] = f"included-{len(names)}{problem.suffix}.ax"
            waiting.append((found, names[found.resolve()]))
        return names[found.resolve()]

    while waiting:
        source, name = waiting.pop()
        text = scramble_text(_bytes_as_text(source), chance, copy_of)
        (folder / name).write_bytes(text.encode("latin-1"))
    return folder / problem.name


def scramble_text(text: str, chance: random.Random, copy_of: Callable[[str], str]) -> str:
    # Declarations, includes and the logic keep their order, and come before all that needs them.
    preamble, formulas = [], []
    for statement in _statements(_COMMENT.sub(lambda found: found[1] or " ", text)):
        if include := _INCLUDE.match(statement):
            path = os.fsdecode(re.sub(r"\\(.)", r"\1", include[2]).encode("latin-1"))
            name = re.sub(r"['\\]", r"\\\g<0>", os.fsencode(copy_of(path)).decode("latin-1"))
            preamble.append(f"{include[1]}'{name}'{statement[include.end():]}")
        elif (head := _HEAD.match(statement)) is None:
            raise NotTptp
        elif head[2] in ("type", "logic"):
            preamble.append(statement)
        else:
            formulas.append(_flip_equations(statement, head[1], chance))
    chance.shuffle(formulas)
    return "".join(f"{statement}\n" for statement in preamble + formulas)


def _bytes_as_text(path: Path) -> str:
    """One character for each byte of UTF-8, so that any bytes come through unchanged."""
    content = path.read_bytes()
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", errors="replace").encode()
    return content.removeprefix(codecs.BOM_UTF8).decode("latin-1")


def _statements(text: str) -> list[str]:
    statements, end = [], 0
    for found in _LANDMARK.finditer(text):
        if found["stray"]:
            raise NotTptp
        if found["end"]:
            statements.append(text[end:found.end()].lstrip(string.whitespace))
            end = found.end()
    if text[end:].strip(string.whitespace):
        raise NotTptp
    return statements


def _flip_equations(statement: str, language: str, chance: random.Random) -> str:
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
