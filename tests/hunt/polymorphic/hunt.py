"""Holds the models of polymorphic problems, and their check, against an evaluator of its own.

usage: hunt.py PRIDE FIRST_SEED PROBLEMS
"""
import collections
import pathlib
import random
import re
import subprocess
import sys
import tempfile

from generator import Generator
from oracle import satisfies

MODEL_AGENT = '{"version": 1, "agents": [{"name": "model", "kind": "model"}]}'
PROVED = ("Theorem", "Unsatisfiable", "ContradictoryAxioms")


class Hunt:
    def __init__(self, pride, folder):
        self.pride = pride
        self.problem, self.model, self.portfolio = (folder / name for name in ("p", "m", "j.json"))
        self.portfolio.write_text(MODEL_AGENT)
        self.counts = collections.Counter()

    def run(self, *arguments):
        done = subprocess.run([self.pride, *map(str, arguments)], capture_output=True, text=True)
        return re.search(r"SZS status (\w+)", done.stdout)[1], done.stdout, done.stderr

    def search(self, *arguments):
        return self.run(self.problem, "--cores", 1, "--work-limit", 1_000_000, *arguments)

    def is_verified(self, model):
        self.model.write_text(model)
        return self.run("check", self.problem, self.model)[0] == "Verified"

    def finding(self, seed):
        problem, is_impossible = Generator(seed).problem()
        self.problem.write_text(problem)
        status, model, errors = self.search("--portfolio", self.portfolio, "-p")
        if "BUG" in errors or status.endswith("Error"):
            return errors
        is_proved = self.search()[0] in PROVED
        if "FiniteModel" not in model:
            self.counts["refuted" if is_proved else "open"] += 1
            return None
        self.counts["models"] += 1
        if is_impossible or is_proved:
            return "a model of an unsatisfiable problem\n" + model
        if not self.is_verified(model):
            return "the model is not verified\n" + model
        if not satisfies(problem, model):
            return "the oracle rejects the model\n" + model
        changed = mutant(model, random.Random(seed))
        if not self.is_verified(changed):
            self.counts["mutants rejected"] += 1
        elif not satisfies(problem, changed):
            return "a false model is verified\n" + changed
        return None


def mutant(model, dice):
    """The model with one truth value, element or parameter changed in its mappings."""
    swaps = [("$true", "$false"), ("$false", "$true"), ("~ ", ""), ("_1", "_2"), ("_2", "_1"),
             ("= X0", "= X1"), ("= X1", "= X0"), (": Y0", ": Y1"), (": Y1", ": Y0")]
    start = model.find("interpretation-mappings")
    places = [(found.start(), old, new) for old, new in swaps
              for found in re.finditer(re.escape(old), model) if found.start() > start >= 0]
    if not places:
        return model
    place, old, new = dice.choice(places)
    return model[:place] + new + model[place + len(old):]


def main(pride, first, count):
    with tempfile.TemporaryDirectory() as folder:
        hunt = Hunt(pride, pathlib.Path(folder))
        findings = 0
        for seed in range(int(first), int(first) + int(count)):
            if finding := hunt.finding(seed):
                findings += 1
                print(f"Seed {seed}: {finding}\n{hunt.problem.read_text()}")
    for event, times in sorted(hunt.counts.items()):
        print(f"{event}: {times}")
    print(f"findings: {findings}")
    return int(findings > 0 or hunt.counts["models"] == 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 4 else __doc__)
