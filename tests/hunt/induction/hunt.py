"""Holds pride's inductions and counterexamples against an evaluator of random programs.

usage: hunt.py PRIDE FIRST_SEED PROBLEMS
"""
import collections
import pathlib
import re
import subprocess
import sys
import tempfile

from generator import COUNTER, Generator
from notations import as_smtlib, as_thf, values_in

PROVED = ("Theorem", "ContradictoryAxioms", "Unsatisfiable")
REFUTED = ("CounterSatisfiable", "Satisfiable")
OPEN = ("ResourceOut", "GaveUp")
WORK = 2_000_000
TESTS = 300
# One proof by induction in so many goes to Coq.
COQ_RARITY = 12


def is_contradictory(generator):
    program = generator.program
    return COUNTER in program.functions and any(
        program.exceeds_itself(COUNTER, list(sample.values()))
        for sample in generator.samples(program.functions[COUNTER].parameters, TESTS))


def counterexample(generator):
    return next((sample for sample in generator.samples(generator.variables, TESTS)
                 if generator.program.run(generator.conjecture, sample) is False), None)


class Hunt:
    def __init__(self, pride, folder):
        self.pride = pride
        self.folder = folder
        self.problem = None
        self.counts = collections.Counter()

    def run(self, *arguments, text=""):
        done = subprocess.run([self.pride, *map(str, arguments)], input=text, capture_output=True,
                              text=True)
        status = re.search(r"SZS status (\w+)", done.stdout)
        return status[1] if status else f"exit {done.returncode}", done.stdout, done.stderr

    def solve(self, form):
        return self.run(self.problem, "--cores", 1, "--work-limit", WORK, "--proof-format", form)

    def finding(self, seed):
        generator = Generator(seed)
        write, name = generator.dice.choice([(as_smtlib, "problem.smt2"), (as_thf, "problem.p")])
        self.problem = self.folder / name
        self.problem.write_text(
            write(generator.program, generator.variables, generator.conjecture, generator.dice))
        status, solution, errors = self.solve("tstp")
        self.counts[status] += 1
        if "BUG" in errors or status not in PROVED + REFUTED + OPEN:
            return f"{status}\n{errors}"
        if "output start" in solution:
            verdict, _, flaw = self.run("check", self.problem, "-", text=solution)
            if verdict != "Verified":
                return f"the solution is not verified\n{flaw}"
        if is_contradictory(generator):
            self.counts["contradictory recursions"] += 1
            return "a model of a contradictory recursion" if status in REFUTED else None
        if status in PROVED:
            return self.finding_in_proof(generator, solution)
        return self.finding_in_model(generator, solution) if "herbrand" in solution else None

    def finding_in_proof(self, generator, proof):
        """A counter may have a cycle that no test has met, and then anything follows."""
        if COUNTER not in generator.program.functions and (values := counterexample(generator)):
            return f"a proof, although the goal is false for {values}"
        if "inference(induction" not in proof:
            return None
        self.counts["proofs by induction"] += 1
        self.counts["proofs by induction on integers"] += "integer_induction" in proof
        return self.complaint_of_coq() if generator.dice.randrange(COQ_RARITY) == 0 else None

    def finding_in_model(self, generator, model):
        values = values_in(model, generator.program, generator.variables)
        truth = generator.program.run(generator.conjecture, values)
        self.counts["counterexamples that the oracle confirms"] += truth is False
        return f"the goal holds of these values\n{model}" if truth else None

    def complaint_of_coq(self):
        """The responses to a script stand around the proof."""
        output = self.solve("coq")[1]
        block = re.search(r"(?s); SZS output start.*?\n(.*); SZS output end", output)
        (self.folder / "proof.v").write_text(block[1] if block else output)
        done = subprocess.run(["coqc", "-q", "proof.v"], cwd=self.folder, capture_output=True,
                              text=True)
        self.counts["proofs that Coq accepts"] += done.returncode == 0
        return f"Coq refuses the proof\n{done.stderr}" if done.returncode else None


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
