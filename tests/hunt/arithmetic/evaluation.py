"""Holds the check of models with numbers against z3 and cvc5, on formulas that are true or false
by chance. See docs/models.md.

usage: evaluation.py PRIDE FIRST_SEED PROBLEMS
"""

import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from expressions import BOOL, INT, RAT, REAL, Expression, as_tptp, formula, symbols_of
from generator import Generator
from smtlib import ORACLES, ask

Meanings = dict[str, tuple[tuple[Expression, ...], Expression]]


def numeral(dice: random.Random, type: str) -> Expression:
    ending = {INT: [""], RAT: ["/1", "/2"], REAL: [".0", ".5"]}[type]
    return Expression(f"{dice.randint(-4, 4)}{dice.choice(ending)}", type)


def meanings_for(claim: Expression, dice: random.Random) -> Meanings:
    """Each function is linear on either side of one point."""
    meanings: Meanings = {}
    for use in symbols_of([claim]):
        parameters = tuple(Expression(f"P{i}", arg.type) for i, arg in enumerate(use.args))
        if not parameters:
            meanings[use.head] = (), numeral(dice, use.type)
            continue
        body = formula(dice.choice(["$less", "="]), parameters[0],
                       numeral(dice, parameters[0].type))
        if use.type != BOOL:
            line = Expression("$sum", use.type, (parameters[-1], numeral(dice, use.type)))
            body = Expression("$ite", use.type, (body, numeral(dice, use.type), line))
        meanings[use.head] = parameters, body
    return meanings


def unfolded(term: Expression, meanings: Meanings) -> Expression:
    args = tuple(unfolded(arg, meanings) for arg in term.args)
    if term.head not in meanings:
        return Expression(term.head, term.type, args)
    parameters, body = meanings[term.head]
    return unfolded(body, {name.head: ((), arg) for name, arg in zip(parameters, args)}) \
        if parameters else body


def model_text(meanings: Meanings) -> str:
    lines = ["tff(m, interpretation, $true).\n"]
    for name, (parameters, body) in meanings.items():
        binders = "".join(f"![{each}: {each.type}]: " for each in parameters)
        sign = "<=>" if body.type == BOOL else "="
        application = Expression(name, body.type, parameters)
        lines.append(f"tff(m, interpretation, {binders}({application} {sign} {body})).\n")
    return "".join(lines)


def quantified_claim(seed: int, dice: random.Random) -> Expression:
    """Some constants of a generated problem become variables."""
    claim = formula(dice.choice("&|"), *Generator(seed).problem()[:2])
    for number, use in enumerate(symbols_of([claim])):
        if not use.args and dice.random() < 0.7:
            variable = Expression(f"V{number}", use.type)
            body = unfolded(claim, {use.head: ((), variable)})
            claim = formula(dice.choice("!?"), variable, body)
    return claim


def hunt(pride: str, seeds: range) -> tuple[Counter[str], list[str]]:
    tally: Counter[str] = Counter()
    findings = []
    with tempfile.TemporaryDirectory() as folder:
        problem = Path(folder) / "problem"
        for seed in seeds:
            dice = random.Random(seed)
            claim = quantified_claim(seed, dice)
            meanings = meanings_for(claim, dice)
            problem.write_text(as_tptp([claim]))
            done = subprocess.run([pride, "check", problem, "-", "--cpu-limit", "1"], text=True,
                                  input=model_text(meanings), capture_output=True)
            is_true = done.returncode == 0
            if not is_true and "is false" not in done.stderr:
                tally["undecided"] += 1
                if "exactly" not in done.stderr and "Timeout" not in done.stdout:
                    findings.append(f"seed {seed}: {done.stdout}{done.stderr}")
                continue
            # A division by zero stays open, and must not matter to what is decided.
            closed = unfolded(claim, meanings)
            opposite = formula("~", closed) if is_true else closed
            verdicts = {ask(oracle, [opposite]) for oracle in ORACLES}
            tally[f"{is_true}, {'confirmed' if 'unsat' in verdicts else 'not confirmed'}"] += 1
            if "sat" in verdicts:
                findings.append(f"seed {seed}: not {is_true} to {verdicts}: {closed}")
    return tally, findings


def main(pride: str, first: str, count: str) -> int:
    tally, findings = hunt(pride, range(int(first), int(first) + int(count)))
    print(*findings, *(f"{times:6} {event}" for event, times in sorted(tally.items())), sep="\n")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 4 else __doc__)
