"""Hunts for wrong answers in the logics beyond the modal ones.

usage: hunt.py PROGRAM FIRST_SEED PROBLEMS

Each seed gives a logic, some of its structures, and a problem that few or none of them refute.
"""

import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from deviant_logics import Free, Intuitionistic, ManyValued
from formulas import Generator, text
from modal_logics import Announcements, CommonBelief, Conditional, Hybrid, Normative, Temporal
from structures import printed_structure

LOGICS = [Intuitionistic, Hybrid, CommonBelief, Announcements, Temporal, Normative, Conditional,
          Free, ManyValued]
PROVED = {"Theorem", "ContradictoryAxioms"}


class Problem(NamedTuple):
    assumption: tuple
    is_global: bool
    conjecture: tuple

    def is_refuted_by(self, structure, logic):
        worlds = structure.worlds if self.is_global else [structure.current]
        return (not logic.is_true(self.conjecture, structure, structure.current)
                and all(logic.is_true(self.assumption, structure, world) for world in worlds))

    def text(self, logic):
        role = "axiom" if self.is_global or not logic.has_global_axioms else "hypothesis"
        return (f"tff(spec, logic, {logic.specification}).\n"
                f"tff(given, {role}, {text(self.assumption)}).\n"
                f"tff(goal, conjecture, {text(self.conjecture)}).\n")


def close_call(dice, logic, structures):
    """The problem of several that has fewest countermodels; mostly, one that has some."""
    least = 0 if dice.random() < 0.4 else 1

    def candidate():
        generator = Generator(dice, logic)
        return Problem(generator.formula(dice.randint(1, 3)),
                       logic.has_global_axioms and dice.random() < 0.3,
                       generator.new_formula(dice.randint(2, 3), ()))

    def doubt(problem):
        count = sum(problem.is_refuted_by(structure, logic) for structure in structures)
        return count if count >= least else len(structures) + 1

    return min((candidate() for _ in range(20)), key=doubt)


def run(program, *arguments, given=""):
    done = subprocess.run([program, *arguments, "--cores", "1", "--work-limit", "5000000"],
                          input=given, capture_output=True, text=True)
    status = re.search(r"% SZS status (\w+)", done.stdout)
    return status[1] if status else "Crash", done.stdout + done.stderr, done.stdout


def examine(program, seed, path):
    """The logic's name, the status, and a finding or None."""
    dice = random.Random(seed)
    logic = LOGICS[seed % len(LOGICS)](dice)
    name = type(logic).__name__
    structures = [structure for _ in range(60) if (structure := logic.structure(dice))]
    if not structures:
        return name, "Skipped", None
    problem = close_call(dice, logic, structures)
    path.write_text(problem.text(logic))
    status, report, solution = run(program, path, "-p")
    if status not in PROVED | {"CounterSatisfiable", "ResourceOut", "GaveUp"}:
        return name, status, report
    if status in PROVED and any(problem.is_refuted_by(one, logic) for one in structures):
        return name, status, "a proof, although there is a countermodel"
    if "SZS output start" not in solution:
        return name, status, None
    verdict, complaint, _ = run(program, "check", path, "-", given=solution)
    if verdict != "Verified":
        return name, status, complaint
    if status not in PROVED and (model := printed_structure(solution)):
        if not (logic.admits(model) and problem.is_refuted_by(model, logic)):
            return name, status, f"what is described is no countermodel:\n{solution}"
    return name, status, None


def hunt(program, first_seed, problems):
    """The findings, and how often each logic got each status."""
    findings, tally = [], Counter()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "problem.p"
        for seed in range(first_seed, first_seed + problems):
            name, status, finding = examine(program, seed, path)
            tally[name, status] += 1
            if finding:
                findings.append(f"seed {seed}: {finding}\n{path.read_text()}")
    return findings, tally


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    found, counts = hunt(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
    lines = [f"{name} {status}: {count}" for (name, status), count in sorted(counts.items())]
    print(*found, *lines, sep="\n")
    sys.exit(1 if found else 0)
