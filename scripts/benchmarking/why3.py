"""Splits the goals of Why3 files, and gives each to every prover through that prover's driver."""

import argparse
import os
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from benchmarking.frontend import count
from benchmarking.processes import Supervisor

ROOT = Path(__file__).resolve().parents[2]
PROVED = re.compile(r"(?m)^(unsat$|[%#] SZS status (Theorem|Unsatisfiable|ContradictoryAxioms))")


@dataclass(frozen=True)
class Prover:
    name: str
    driver: str
    command: list[str]


def installed(program: str) -> str:
    path = shutil.which(program)
    if path is None:
        raise SystemExit(f"compare-why3: {program} is not installed")
    return path


def provers_for(pride: str, seconds: int) -> list[Prover]:
    """Why3 1.5 knows no cvc5, which reads what is written for CVC4 1.6."""
    return [
        Prover("pride", str(ROOT / "packaging/why3/pride.drv"),
               [installed(pride), "--cores", "1", "-t", str(seconds)]),
        Prover("z3", "z3_471", [installed("z3"), "-smt2"]),
        Prover("cvc5", "cvc4_16", [installed("cvc5"), "--lang=smt2"]),
        Prover("eprover", "eprover", [installed("eprover"), "-s", "--auto", "--tstp-in"]),
    ]


def export(source: Path, prover: Prover, folder: Path) -> dict[str, Path]:
    """The file of each goal, by its name."""
    folder.mkdir(parents=True)
    subprocess.run([installed("why3"), "prove", "-a", "split_vc", "-D", prover.driver, "-o", folder,
                    source], capture_output=True)
    return {file.stem: file for file in folder.iterdir()}


def race(source: Path, provers: list[Prover], every: int, seconds: int) -> Counter[str]:
    """How many goals there are, and how many each proves."""
    with tempfile.TemporaryDirectory() as folder:
        files = [export(source, prover, Path(folder, prover.name)) for prover in provers]
        goals = sorted(set(files[0]).intersection(*files))[::every]
        tally = Counter(goals=len(goals))
        for goal in goals:
            for prover, exported in zip(provers, files):
                run = Supervisor().run([*prover.command, str(exported[goal])],
                                       dict(os.environ), seconds)
                tally[prover.name] += PROVED.search(run.output) is not None
    return tally


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="scripts/compare-why3", description=__doc__)
    parser.add_argument("sources", type=Path, nargs="+", metavar="FILE.mlw")
    parser.add_argument("-t", "--seconds", type=count, default=1, help="for each run (1)")
    parser.add_argument("-j", "--jobs", type=count, default=1, help="files at a time (1)")
    parser.add_argument("--every", type=count, default=1, metavar="N",
                        help="take every Nth goal of a file (1)")
    parser.add_argument("--executable", default=str(ROOT / "build" / "pride"))
    options = parser.parse_args(arguments)
    provers = provers_for(options.executable, options.seconds)

    columns = ["goals", *(prover.name for prover in provers)]
    print("file", *columns, sep="\t")
    total: Counter[str] = Counter()
    with ThreadPoolExecutor(options.jobs) as pool:
        tallies = pool.map(lambda source: race(source, provers, options.every, options.seconds),
                           options.sources)
        for source, tally in zip(options.sources, tallies):
            print(source.name, *(tally[column] for column in columns), sep="\t", flush=True)
            total += tally
    print("all", *(total[column] for column in columns), sep="\t")
    return 0 if total["goals"] else 1
