"""The modal agent must decide each problem alone, and show a proof or a model that is verified.

usage: hunt.py PRIDE FIRST_SEED PROBLEMS
"""
import collections
import pathlib
import random
import re
import subprocess
import sys
import tempfile

import formulas
from oracle import finds_countermodel


def pride(program, *arguments, text=""):
    done = subprocess.run([program, *arguments], input=text, capture_output=True, text=True)
    return re.search(r"SZS status (\w+)", done.stdout)[1], done.stdout, done.stderr


def outcome(program, path, seed):
    problem = formulas.problem(seed)
    path.write_text(formulas.tptp(problem))
    status, solution, errors = pride(program, path, "--strategy", "kripke", "--cores", "1", "-p",
                                     "--work-limit", "500000000")
    is_proved = status in ("Theorem", "ContradictoryAxioms")
    if "BUG" in errors or not (is_proved or status == "CounterSatisfiable"):
        return f"finding: {status} {errors}"
    if is_proved and finds_countermodel(random.Random(seed), problem):
        return "finding: a proof, but there is a countermodel"
    verdict, _, flaw = pride(program, "check", path, "-", text=solution)
    if verdict != "Verified":
        return f"finding: the solution is not verified: {flaw}"
    return "proofs" if is_proved else "models"


def main(program, first, count):
    tally = collections.Counter()
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder) / "problem.p"
        for seed in range(int(first), int(first) + int(count)):
            event, _, detail = outcome(program, path, seed).partition(": ")
            tally[event] += 1
            if detail:
                print(f"Seed {seed}: {detail}\n{path.read_text()}")
    print(dict(tally))
    return int(set(tally) != {"proofs", "models"})


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 4 else __doc__)
