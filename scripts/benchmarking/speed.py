"""Runs pride and E on one core with like settings, and compares their rates and their memory."""

import argparse
import re
import shutil
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from benchmarking import szs
from benchmarking.problems import Problem, read_list
from benchmarking.processes import Execution, Supervisor

ROOT = Path(__file__).resolve().parents[2]

# The same search as portfolio-configs/like-e.json.
E_SETTINGS = [
    "--term-ordering=KBO6",
    "--order-precedence-generation=invfreq",
    "--order-weight-generation=constant",
    "--literal-selection-strategy=SelectLargestNegLit",
    "--define-heuristic=(5*Clauseweight(ConstPrio,10,10,1),1*FIFOWeight(ConstPrio))",
    "--forward-context-sr",
    "--destructive-er",
    "--destructive-er-aggressive",
    "--simul-paramod",
]
E_COUNTS = r"(?s)# Processed clauses +: (?P<processed>\d+).*# Generated clauses +: (?P<made>\d+)"
PRIDE_COUNTS = r"(?m)^% like-e +\d+ +(?P<made>\d+) +(?P<processed>\d+)"


@dataclass(frozen=True)
class Pace:
    generated: float  # clauses a second
    processed: float
    megabytes: float


def pace_of(execution: Execution, counts: str) -> Pace | None:
    """None if the prover settled the problem: only runs of equal length compare."""
    found = re.search(counts, execution.output)
    if found is None or szs.SETTLED.intersection(szs.statuses(execution.output)):
        return None
    return Pace(
        int(found["made"]) / execution.cpu_seconds,
        int(found["processed"]) / execution.cpu_seconds,
        execution.peak_memory_kb / 1024,
    )


def race(problem: Problem, pride: str, eprover: str, seconds: int) -> tuple[Pace, Pace] | None:
    def run(*command: str) -> Execution:
        return Supervisor().run([*command, str(problem.path)], problem.environment, 2 * seconds + 5)

    portfolio = str(ROOT / "portfolio-configs" / "like-e.json")
    ours = pace_of(
        run(pride, "--cores", "1", "-t", str(seconds), "--portfolio", portfolio, "--statistics"),
        PRIDE_COUNTS,
    )
    if ours is None:
        return None
    theirs = pace_of(
        run(eprover, "-s", "--print-statistics", f"--soft-cpu-limit={seconds}", *E_SETTINGS),
        E_COUNTS,
    )
    return None if theirs is None else (ours, theirs)


def summary(races: list[tuple[Pace, Pace]]) -> str:
    def ratio(field: str) -> float:
        return geometric_mean(getattr(ours, field) / getattr(e, field) for ours, e in races)

    return (
        f"pride over E, geometric mean of {len(races)}: generated {ratio('generated'):.2f}, "
        f"processed {ratio('processed'):.2f}, memory {ratio('megabytes'):.2f}"
    )


def is_cnf(problem: Problem) -> bool:
    return re.search(rb"(?m)^\s*cnf\(", problem.path.read_bytes()) is not None


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="scripts/compare-speed", description=__doc__)
    parser.add_argument("list", type=Path, help="its CNF problems that neither settles are used")
    parser.add_argument("-t", "--seconds", type=int, default=2, help="for each run (2)")
    parser.add_argument("--count", type=int, default=20, help="problems to compare on (20)")
    parser.add_argument("--executable", default=str(ROOT / "build" / "pride"))
    options = parser.parse_args(arguments)
    eprover = shutil.which("eprover")
    if eprover is None:
        parser.error("eprover is not installed")
    try:
        problems = [problem for problem in read_list(options.list) if is_cnf(problem)]
    except (OSError, ValueError) as error:
        parser.error(str(error))

    # Lists are sorted by domain, so the first few would all be alike.
    stride = max(1, len(problems) // options.count)
    races: list[tuple[Pace, Pace]] = []
    print("problem\tprover\tgenerated/s\tprocessed/s\tMB")
    for problem in (each for start in range(stride) for each in problems[start::stride]):
        if len(races) == options.count:
            break
        if paces := race(problem, options.executable, eprover, options.seconds):
            races.append(paces)
            for prover, pace in zip(("pride", "E"), paces):
                figures = f"{pace.generated:.0f}\t{pace.processed:.0f}\t{pace.megabytes:.0f}"
                print(f"{problem.name}\t{prover}\t{figures}", flush=True)
    print(summary(races) if races else "No CNF problem was hard for both.")
    return 0 if races else 1
