"""Results files: a line of JSON for the set-up, then one for each run.

A file holds observations and no verdicts, so old results are judged by the same rules as new ones.
"""

from dataclasses import asdict, dataclass
from pathlib import Path

from benchmarking import json_lines
from benchmarking.hardware import Hardware
from benchmarking.json_lines import Record, construct
from benchmarking.provers import Limits, Prover

FORMAT = "pride-bench"
VERSION = 2
_DESCRIPTION = f"{FORMAT} results of version 1 or {VERSION}"


@dataclass(frozen=True)
class Setup:
    """The provers of one file differ in the first two fields only."""
    prover: Prover
    limits: Limits
    jobs: int
    lists: dict[str, int]  # the number of problems in each
    date: str
    hardware: Hardware
    keeps_comments: bool = False
    competition_seed: int | None = None
    is_served: bool = False
    is_renamed: bool = False  # older files were scrambled with their names kept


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
    # What `pride check` said of the proof or model, if it was asked.
    check_status: str = ""
    check_seconds: float = 0.0
    check_error: str = ""
    is_scrambled: bool = False
    processor: str = ""


@dataclass(frozen=True)
class Results:
    """Those of one prover."""
    setup: Setup
    runs: list[Run]

    @property
    def is_complete(self) -> bool:
        return len(self.runs) >= sum(self.setup.lists.values())

    @property
    def processors(self) -> str:
        """On a cluster, the machine that set the runs up is not one that ran them."""
        used = {run.processor for run in self.runs if run.processor}
        return " and ".join(sorted(used)) or self.setup.hardware.processor


def header_of(setups: list[Setup]) -> Record:
    shared = asdict(setups[0])
    del shared["prover"], shared["limits"]
    provers = [{**asdict(setup.prover), "limits": asdict(setup.limits)} for setup in setups]
    return {"format": FORMAT, "version": VERSION, "provers": provers, **shared}


def load(path: Path) -> list[Results]:
    header, records = json_lines.read_versioned(path, FORMAT, [1, VERSION], _DESCRIPTION)
    with json_lines.blaming(path, 1, _DESCRIPTION):
        results = {setup.prover.name: Results(setup, []) for setup in _setups(header)}
    for number, record in records:
        with json_lines.blaming(path, number, _DESCRIPTION):
            name = header["prover"]["name"] if header["version"] == 1 else record.pop("prover")
            results[name].runs.append(construct(Run, record))
    return list(results.values())


def _setups(header: Record) -> list[Setup]:
    shared = {key: value for key, value in header.items() if key not in ("format", "version")}
    if header["version"] == 1:
        provers = [{**shared.pop("prover"), "limits": shared.pop("limits")}]
    else:
        provers = shared.pop("provers")
    shared["hardware"] = construct(Hardware, shared["hardware"])
    return [
        construct(Setup, shared | {"limits": construct(Limits, prover.pop("limits")),
                                   "prover": construct(Prover, prover)})
        for prover in provers
    ]
