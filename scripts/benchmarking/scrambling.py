"""Disguises a problem: no comments, meaningless names, formulas shuffled, equations flipped.

It works on the text. Whatever it does not fully understand, it leaves as it is.
"""

import fcntl
import hashlib
import json
import os
import random
import re
import uuid
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from benchmarking.flipping import flip_equations
from benchmarking.problems import Problem
from benchmarking.renaming import FORMULA_NAME, Renaming
from benchmarking.statements import QUOTED, NotTptp, bytes_as_text, statements_of

_SUBROLE = rf"\s*-\s*(?:[\w$]+|{QUOTED})(?:\s*\([^()]*\))?"
_STATEMENT = re.compile(
    rf"(?P<opening>(?P<language>\w+)\s*\(\s*)(?P<name>{FORMULA_NAME})"
    rf"(?P<middle>\s*,\s*(?P<role>\w+)(?:{_SUBROLE})?\s*,)(?P<rest>.*)", re.ASCII | re.DOTALL)
_INCLUDE = re.compile(r"(include\s*\(\s*)'((?:[^'\\]|\\.)*)'")


def scrambled(problem: Problem, seed: int, folder: Path, includes: Path | None = None) -> Problem:
    """A copy in `folder`, or the problem itself if it cannot be split into formulas.

    What it includes goes to `includes`, or else to `folder`. Any number of problems, threads and
    processes can share that folder, and each file is then scrambled once.
    """
    copies = _Copies(problem.library, seed, includes or folder)
    path = folder / problem.path.name
    try:
        waiting = [copies.find(name, problem.path) for name in copies.write(problem.path, path)]
        seen = set()
        while waiting:
            source = waiting.pop()
            if (name := copies.name_of(source)) not in seen:
                seen.add(name)
                waiting += copies.provide(source, name)
    except NotTptp:
        return problem
    return replace(problem, path=path, library=copies.folder)


@dataclass(frozen=True)
class _Copies:
    library: Path
    seed: int
    folder: Path

    def find(self, included: str, includer: Path) -> Path:
        for place in (includer.parent / included, self.library / included):
            if os.path.isfile(place):
                return place
        raise NotTptp

    def name_of(self, source: Path) -> str:
        """A link is a file of its own, as its folder and the library decide what it includes."""
        identity = ascii((self.seed, os.path.realpath(source.parent), source.name,
                          os.path.abspath(self.library)))
        return f"{hashlib.sha256(identity.encode()).hexdigest()[:24]}.ax"

    def provide(self, source: Path, name: str) -> list[Path]:
        """Writes the copy unless it is up to date, and returns the files that it includes."""
        self.folder.mkdir(parents=True, exist_ok=True)
        copy, status = self.folder / name, source.stat()
        stamp = [status.st_size, status.st_mtime_ns, status.st_ctime_ns]
        with copy.with_suffix(".json").open("a+") as receipt:
            fcntl.flock(receipt, fcntl.LOCK_EX)
            receipt.seek(0)
            try:
                former_stamp, includes = json.load(receipt)
            except ValueError:
                former_stamp, includes = None, {}
            if former_stamp != stamp or not copy.exists() or any(
                    self.name_of(self.find(included, source)) != its_name
                    for included, its_name in includes.items()):
                includes = self.write(source, copy)
                receipt.truncate(0)
                json.dump([stamp, includes], receipt)
        return [self.find(included, source) for included in includes]

    def write(self, source: Path, copy: Path) -> dict[str, str]:
        """Returns the paths that the file includes, each with the name that replaces it."""
        includes = {}

        def copy_of(included: str) -> str:
            includes[included] = self.name_of(self.find(included, source))
            return includes[included]

        text = bytes_as_text(source)
        # Seeded by the text, a copy is shuffled alike wherever it lies and whoever includes it.
        chance = random.Random(f"{self.seed} {text}")
        text = scramble_text(text, chance, Renaming(self.seed), copy_of)
        # A prover may be reading an earlier copy.
        unfinished = copy.with_name(uuid.uuid4().hex)
        unfinished.write_bytes(text.encode("latin-1"))
        unfinished.replace(copy)
        return includes


def scramble_text(text: str, chance: random.Random, renaming: Renaming,
                  copy_of: Callable[[str], str]) -> str:
    # Declarations, includes and the logic keep their order, and come before all that needs them.
    preamble, formulas = [], []
    for statement in statements_of(text):
        if include := _INCLUDE.match(statement):
            path = os.fsdecode(re.sub(r"\\(.)", r"\1", include[2]).encode("latin-1"))
            selection = renaming.of_selection(statement[include.end():])
            preamble.append(f"{include[1]}'{copy_of(path)}'{selection}")
        elif (parts := _STATEMENT.match(statement)) is None:
            raise NotTptp
        elif parts["role"] in ("type", "logic", "set_logic"):
            preamble.append(_renamed(parts, renaming))
        else:
            formulas.append(flip_equations(_renamed(parts, renaming), parts["language"], chance))
    chance.shuffle(formulas)
    return "".join(f"{statement}\n" for statement in preamble + formulas)


def _renamed(parts: re.Match[str], renaming: Renaming) -> str:
    rename = {"logic": renaming.of_logic, "set_logic": renaming.of_qmltp_logic}.get(
        parts["role"], renaming.of_formula)
    return (parts["opening"] + renaming.of_formula_name(parts["name"]) + parts["middle"]
            + rename(parts["rest"]))
