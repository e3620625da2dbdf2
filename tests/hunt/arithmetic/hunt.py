"""Looks for wrong answers and wrong lemmas in arithmetic. See docs/arithmetic.md."""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from expressions import Expression, as_tptp, declarations, formula
from generator import Generator
from mutation import Lemma, lemmas_of, mutant_of
from smtlib import ORACLES, ask

WORK = 3_000_000
MUTANTS_PER_PROOF = 4
ANSWERS = {"Unsatisfiable": "unsat", "Satisfiable": "sat", "GaveUp": "unknown",
           "Timeout": "unknown", "ResourceOut": "unknown"}


def portfolio_for(dice: random.Random) -> str | None:
    """None stands for the default one."""
    if dice.random() < 0.4:
        return None
    options = {"eager_clausification": dice.random() < 0.5, "seed": dice.randrange(100),
               "normalise_instances": dice.random() < 0.5, "coincidence_cost": dice.choice([0, 20])}
    return json.dumps({"version": 1,
                       "agents": [{"name": "a", "kind": "instantiation", "options": options}]})


class Hunt:
    def __init__(self, pride: str, folder: Path) -> None:
        self._pride = pride
        self._folder = folder
        self.tally: Counter[str] = Counter()
        self.findings: list[str] = []

    def run(self, seed: int) -> None:
        dice = random.Random(-seed)
        axioms = Generator(seed).problem()
        portfolio = portfolio_for(dice)
        for fault in self._faults(axioms, portfolio, dice):
            self.findings.append(f"seed {seed}: {fault}\n{portfolio}\n{as_tptp(axioms)}")

    def _faults(self, axioms: list[Expression], portfolio: str | None,
                dice: random.Random) -> list[str]:
        problem = as_tptp(axioms)
        choice = ["--portfolio", self._file("portfolio", portfolio)] if portfolio else []
        solution = self._call(self._file("problem", problem), "-p", "--cores", "1",
                              "--work-limit", str(WORK), *choice)
        status = re.search(r"SZS status (\w+)", solution)
        if status is None or status[1] not in ANSWERS:
            return [f"no answer: {solution}"]
        answer = ANSWERS[status[1]]
        verdicts = {oracle: ask(oracle, axioms) for oracle in ORACLES}
        self.tally[f"{answer}, where z3 says {verdicts['z3']}"] += 1
        if answer == "unknown":
            return []
        faults = [f"{oracle} says {verdict}" for oracle, verdict in verdicts.items()
                  if verdict not in (answer, "unknown")]
        if "status Verified" not in (report := self._check(problem, solution)):
            faults.append(report)
        lemmas = lemmas_of(solution)
        for lemma in dice.choices(lemmas, k=MUTANTS_PER_PROOF) if lemmas else []:
            mutant = mutant_of(lemma, dice)
            if mutant.clause != lemma.clause and self._is_wrongly_accepted(mutant):
                faults.append(f"the checker accepts {mutant.clause} by {mutant.source}")
        return faults

    def _is_wrongly_accepted(self, lemma: Lemma) -> bool:
        proof = f"tff(lemma, plain, {lemma.clause}, {lemma.source}). tff(end, plain, $false)."
        report = self._check("tff(a, axiom, $true).", declarations([lemma.clause]) + proof)
        is_accepted = "step `end`" in report
        if not is_accepted and ("step `lemma`" not in report or "ill-formed" in report):
            raise RuntimeError(report)
        self.tally[f"{'accepted' if is_accepted else 'rejected'} mutants of {lemma.rule}"] += 1
        return is_accepted and ask("z3", [formula("~", lemma.clause)]) == "sat"

    def _check(self, problem: str, solution: str) -> str:
        return self._call("check", self._file("problem", problem), self._file("solution", solution))

    def _file(self, name: str, text: str) -> str:
        (self._folder / name).write_text(text)
        return str(self._folder / name)

    def _call(self, *arguments: str) -> str:
        return subprocess.run([self._pride, *arguments], text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT).stdout


def hunt(pride: str, seeds: range) -> Hunt:
    with tempfile.TemporaryDirectory() as folder:
        result = Hunt(pride, Path(folder))
        for seed in seeds:
            result.run(seed)
    return result


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pride", help="the executable")
    parser.add_argument("first_seed", type=int)
    parser.add_argument("problems", type=int)
    request = parser.parse_args()
    result = hunt(request.pride, range(request.first_seed, request.first_seed + request.problems))
    for finding in result.findings:
        print(finding)
    for event, count in sorted(result.tally.items()):
        print(f"{count:6} {event}")
    return 1 if result.findings else 0


if __name__ == "__main__":
    sys.exit(main())
