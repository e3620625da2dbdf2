"""Results files: a line of JSON for the set-up, then one for each run.

A file only grows, so an interruption loses no finished run. It holds observations and no
verdicts, so old results are judged by the same rules as new ones.
"""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, TextIO

from benchmarking.hardware import Hardware
from benchmarking.provers import Limits, Prover

FORMAT = "pride-bench"
VERSION = 1


@dataclass(frozen=True)
class Setup:
    prover: Prover
    limits: Limits
    jobs: int
    lists: dict[str, int]  # the number of problems in each
    date: str
    hardware: Hardware


@dataclass(frozen=True)
class Run:
    list_file: str
    problem: str
    expected: str
    statuses: list[str]
    exit_status: int
    killed: bool
    wall_seconds: float
    cpu_seconds: float
    peak_memory_kb: int
    last_error: str
    comments: list[str]
    # What `pride check` said of the proof, if it was asked.
    check_status: str = ""
    check_seconds: float = 0.0
    check_error: str = ""


@dataclass(frozen=True)
class Results:
    setup: Setup
    runs: list[Run]


def write_setup(file: TextIO, setup: Setup) -> None:
    print(json.dumps({"format": FORMAT, "version": VERSION, **asdict(setup)}), file=file,
          flush=True)


def write_run(file: TextIO, run: Run) -> None:
    print(json.dumps(asdict(run)), file=file, flush=True)


def load(path: Path) -> Results:
    # What follows the last newline is a record whose writer was interrupted.
    lines = path.read_bytes().split(b"\n")[:-1]
    try:
        header, *records = map(json.loads, lines)
        if header["format"] != FORMAT or header["version"] != VERSION:
            raise ValueError(f"it is {header['format']} version {header['version']}")
        return Results(_read_setup(header), [Run(**record) for record in records])
    except (KeyError, TypeError, ValueError) as error:
        raise ValueError(f"{path}: not {FORMAT} results of version {VERSION}: {error}") from error


def _read_setup(header: dict[str, Any]) -> Setup:
    return Setup(
        prover=Prover(**header["prover"]),
        limits=Limits(**header["limits"]),
        jobs=header["jobs"],
        lists=header["lists"],
        date=header["date"],
        hardware=Hardware(**header["hardware"]),
    )
