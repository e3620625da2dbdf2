"""The journal holds every run, so tuning can stop at any moment. docs/tuning.md has its format."""

from pathlib import Path
from typing import BinaryIO

from benchmarking import json_lines
from benchmarking.json_lines import Record
from tuning.evidence import Evidence, Result
from tuning.options import OptionTable, Strategy, Value

FORMAT = "pride-tune"
VERSION = 1
_DESCRIPTION = f"a {FORMAT} journal of version {VERSION}"


class Journal:
    def __init__(self, path: Path, table: OptionTable) -> None:
        self.evidence = Evidence()
        self.builds: set[str] = set()
        self.seconds_spent = 0.0  # since the last tuning that ran to its end
        self.runs = 0
        self._table = table
        self._former_defaults: dict[str, Value] = {}
        # None stands for a strategy that this build of pride cannot run.
        self._strategies: list[Strategy | None] = []
        self._numbers: dict[Strategy, int] = {}
        self._file: BinaryIO | None = None
        self._is_new = not path.exists() or path.stat().st_size == 0
        if not self._is_new:
            self._load(path)

    @property
    def strategies_lost(self) -> int:
        return self._strategies.count(None)

    def begin(self, file: BinaryIO, build: str) -> None:
        self._file = file
        json_lines.drop_unfinished_line(file)
        if self._is_new:
            json_lines.append(file, {"format": FORMAT, "version": VERSION})
        self.add({"type": "begin", "build": build, "defaults": self._table.defaults})

    def add(self, record: Record) -> None:
        assert self._file is not None
        json_lines.append(self._file, record)
        self._absorb(record)

    def number_of(self, strategy: Strategy) -> int:
        if strategy not in self._numbers:
            self.add({"type": "strategy", **strategy.as_json()})
        return self._numbers[strategy]

    def _load(self, path: Path) -> None:
        _, records = json_lines.read_versioned(path, FORMAT, [VERSION], _DESCRIPTION)
        for number, record in records:
            with json_lines.blaming(path, number, _DESCRIPTION):
                self._absorb(record)

    def _absorb(self, record: Record) -> None:
        match record["type"]:
            case "begin":
                self.builds.add(record["build"])
                self._former_defaults = dict(self._table.strategy("", record["defaults"]).settings)
            case "end":
                self.seconds_spent = 0
            case "strategy":
                self._absorb_strategy(record)
            case "run" | "trial" | "survey":
                self._absorb_probe(record)
            case "trimmed":
                if strategy := self._named(record["strategy"]):
                    self.evidence.trimmed[strategy] = strategy.without(record["without"])
            case unknown:
                raise ValueError(f"unknown type of record '{unknown}'")

    def _absorb_strategy(self, record: Record) -> None:
        # An option that was left out had the default of its time, which may have changed since.
        strategy = self._table.strategy(record["kind"], self._former_defaults | record["options"])
        if self._table.allows(strategy):
            self._numbers[strategy] = len(self._strategies)
            self._strategies.append(strategy)
        else:
            self._strategies.append(None)

    def _absorb_probe(self, record: Record) -> None:
        result = result_of(record)
        self.runs += 1
        self.seconds_spent += result.cpu_seconds
        if record["type"] == "survey":
            if record["features"] is not None:
                self.evidence.features[result.problem] = frozenset(record["features"])
            work = {strategy: int(units) for number, units in record["agents"]
                    if (strategy := self._named(number))}
            winner = None if record["winner"] is None else self._named(record["winner"])
            self.evidence.add_survey(record["portfolio"], result, work, winner)
        elif strategy := self._named(record["strategy"]):
            if record["type"] == "run":
                self.evidence.add_run(strategy, result)
            else:
                self.evidence.add_verdict(strategy.without(record["without"]), result)

    def _named(self, number: int) -> Strategy | None:
        if not 0 <= number < len(self._strategies):
            raise ValueError(f"there is no strategy {number}")
        return self._strategies[number]


def result_of(record: Record) -> Result:
    return Result(record["problem"], int(record["limit"]), record["outcome"], int(record["work"]),
                  float(record["cpu_seconds"]), record.get("cause", ""))
