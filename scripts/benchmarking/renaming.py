"""Gives symbols, variables and formulas names that say nothing."""

import hashlib
import re
import string

from benchmarking.statements import QUOTED, NotTptp

_ALPHANUMERIC = string.ascii_letters + string.digits
# Of 2 * 10^19 names, a million clash with a chance below 10^-7. So files need no common table.
_SYMBOL_LENGTH = 11
# Variables are many, and no file shares them. So they can be short, and be checked for clashes.
_VARIABLE_LENGTH = 4

# QMLTP's `#box(a):` is a connective, but the `#box` of `[#box]` is an index.
_QMLTP_CONNECTIVE = rf"""\#\s*(?:box|dia)(?=\s*(?:\((?:{QUOTED}|[^]:}}>'"])*\)\s*)?:)"""
_WORD = re.compile(rf"([\w$`]+|{QUOTED}|{_QMLTP_CONNECTIVE})", re.ASCII)
_VARIABLE = re.compile(r"[A-Z]\w*", re.ASCII)
# Each group is a name without its quotes. A malformed name stays, and so does its error.
_SYMBOL = re.compile(r"([a-z]\w*)|`([A-Z]\w*)|'((?:[^'\\\x00-\x1f\x7f]|\\['\\])+)'", re.ASCII)
_INTEGER = re.compile(r"[-+]?\d+", re.ASCII)
FORMULA_NAME = rf"[-+]?[\w$`]+|{QUOTED}"
_FORMULA_NAME = re.compile(FORMULA_NAME, re.ASCII)
# `$consequence` is overridden by the name of a formula, and nothing else by an integer.
_OVERRIDDEN_INTEGER = re.compile(
    rf"{QUOTED}|(?P<before>[\[,(]\s*)(?P<name>[-+]?\d+)(?=\s*[:=]=)", re.ASCII)
_QMLTP_PAIR = re.compile(rf"([\[,]\s*\(\s*)(?:({FORMULA_NAME})(?=\s*,))?", re.ASCII)


class Renaming:
    """For one file. Those with the same seed agree on all but variables."""

    def __init__(self, seed: int) -> None:
        self._seed = seed
        self._words: dict[str, str] = {}
        self._variables: set[str] = set()

    def of_formula(self, text: str) -> str:
        parts = _WORD.split(text)
        known = self._words.get
        parts[1::2] = [known(word) or self._of_word(word) for word in parts[1::2]]
        return "".join(parts)

    def of_formula_name(self, name: str) -> str:
        """It fares as a symbol would, since a logic's overrides can name either."""
        if _INTEGER.fullmatch(name):
            return self._hashed(f"integer {name}", string.ascii_lowercase, _SYMBOL_LENGTH)
        return self.of_formula(name)

    def of_selection(self, text: str) -> str:
        return _FORMULA_NAME.sub(lambda found: self.of_formula_name(found[0]), text)

    def of_logic(self, text: str) -> str:
        def override(found: re.Match[str]) -> str:
            name = found["name"]
            return found["before"] + self.of_formula_name(name) if name else found[0]

        return _OVERRIDDEN_INTEGER.sub(override, self.of_formula(text))

    def of_qmltp_logic(self, text: str) -> str:
        """In `modal([rigid], [(a,s4)])`, all words but the index `a` have a meaning."""
        def pair(found: re.Match[str]) -> str:
            if found[2] is None:
                raise NotTptp
            return found[1] + self.of_formula(found[2])

        return _QMLTP_PAIR.sub(pair, text)

    def _of_word(self, word: str) -> str:
        if _VARIABLE.fullmatch(word):
            name = self._fresh_variable(word)
        elif symbol := _SYMBOL.fullmatch(word):
            unquoted = symbol[1] or symbol[2] or symbol[3]
            name = self._hashed(f"symbol {unquoted}", string.ascii_lowercase, _SYMBOL_LENGTH)
        else:
            name = word
        self._words[word] = name
        return name

    def _fresh_variable(self, word: str) -> str:
        length = _VARIABLE_LENGTH
        while (name := self._hashed(word, string.ascii_uppercase, length)) in self._variables:
            length += 1
        self._variables.add(name)
        return name

    def _hashed(self, text: str, initials: str, length: int) -> str:
        digest = hashlib.blake2b(f"{self._seed} {text}".encode(), digest_size=16).digest()
        number, initial = divmod(int.from_bytes(digest, "big"), len(initials))
        name = initials[initial]
        while len(name) < length:
            number, digit = divmod(number, len(_ALPHANUMERIC))
            name += _ALPHANUMERIC[digit]
        return name
