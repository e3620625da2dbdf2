"""Holds pride's answers on dependent types against a direct evaluator of their meaning.

usage: hunt.py PRIDE FIRST_SEED PROBLEMS
"""
import collections
import pathlib
import re
import subprocess
import sys
import tempfile

from generator import Generator, Scope
from language import problem_text, replace, var
from semantics import search

PROVED = ("Theorem", "ContradictoryAxioms")
WELL_FORMED = (*PROVED, "CounterSatisfiable", "ResourceOut", "GaveUp")
STEPS = 50_000


def is_countermodel(structure, axioms, conjecture):
    return all(map(structure.truth, axioms)) and structure.truth(conjecture) is False


def is_ill_typed(structure, axioms, conjecture):
    """Whether a formula has no value, although no axiom is false that could have vouched for it."""
    truths = [structure.truth(axiom) for axiom in axioms]
    return False not in truths and None in (*truths, structure.truth(conjecture))


def instances_in(model):
    """The decisions that the comments of a model stand for."""
    decisions = {("n",): tuple(sorted(set(re.findall(r"\bn_\d+", model)))) or ("n_1",)}
    for instance, elements in re.findall(r"^% type (.*): (.*)$", model, re.MULTILINE):
        decisions[tuple(instance.split(" @ "))] = tuple(re.findall(r"\w+_\d+", elements))
    return decisions


class Hunt:
    def __init__(self, pride, folder):
        self.pride = pride
        self.problem, self.solution = folder / "problem.p", folder / "solution"
        self.counts = collections.Counter()

    def run(self, *arguments):
        done = subprocess.run([self.pride, *map(str, arguments)], capture_output=True, text=True)
        return re.search(r"SZS status (\w+)", done.stdout)[1], done.stdout, done.stderr

    def solve(self, generator, axioms, conjecture):
        self.problem.write_text(problem_text(generator.signature, axioms, conjecture))
        return self.run(self.problem, "--cores", 1, "--work-limit", 2_000_000, "-p")

    def is_verified(self, solution):
        self.solution.write_text(solution)
        return self.run("check", self.problem, self.solution)[0] == "Verified"

    def finding(self, seed):
        generator = Generator(seed)
        problem = generator.problem()
        status, solution, errors = self.solve(generator, *problem)
        self.counts[status] += 1

        def finds(test, steps=STEPS, decisions=None):
            return search(generator.signature, lambda structure: test(structure, *problem),
                          generator.dice, steps, decisions)

        if status == "TypeError" and "does not follow" in errors and generator.takes_risks:
            self.counts["type errors that the oracle confirms"] += bool(finds(is_ill_typed))
            return None
        if "BUG" in errors or status not in WELL_FORMED:
            return errors
        if "output start" in solution and not self.is_verified(solution):
            return "the solution is not verified\n" + solution
        if generator.takes_risks and "type checking" not in errors and finds(is_ill_typed):
            return "an ill-typed problem is accepted"
        if status in PROVED and finds(is_countermodel):
            return "a proof, although there is a countermodel\n" + solution
        if generator.is_polymorphic:
            return self.finding_in_instance(generator)
        if "FiniteModel" in solution:
            is_real = finds(is_countermodel, 4 * STEPS, instances_in(solution))
            self.counts["models that the oracle confirms"] += bool(is_real)
            if is_real is False:
                return "no countermodel has these instances\n" + solution
        return None

    def finding_in_instance(self, generator):
        """The evaluator cannot range over all types, but an axiom implies its instances."""
        axiom = generator.for_all_types()
        instance = replace(axiom[3], var("T"), generator.base_type(Scope()))
        status, solution, _ = self.solve(generator, [axiom], instance)
        self.counts["instances proved"] += status in PROVED
        if status == "CounterSatisfiable":
            return "an instance does not follow from its axiom\n" + solution
        return None


def hunt(pride, seeds):
    """Returns the findings, and how often each event has happened."""
    with tempfile.TemporaryDirectory() as folder:
        hunter = Hunt(pride, pathlib.Path(folder))
        findings = [f"Seed {seed}: {finding}\n{hunter.problem.read_text()}"
                    for seed in seeds if (finding := hunter.finding(seed))]
    return findings, hunter.counts


def main(pride, first, count):
    findings, counts = hunt(pride, range(int(first), int(first) + int(count)))
    print(*findings, *(f"{event}: {times}" for event, times in sorted(counts.items())),
          f"findings: {len(findings)}", sep="\n")
    return int(bool(findings))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 4 else __doc__)
