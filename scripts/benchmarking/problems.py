"""Problem lists: tab-separated files whose first line names the columns."""

import csv
from dataclasses import dataclass
from pathlib import Path

from benchmarking import szs

_EXPECTABLE = szs.SETTLED | szs.BAD_INPUT | szs.OPEN


@dataclass(frozen=True)
class Problem:
    list_file: Path
    name: str
    expected: str

    @property
    def library(self) -> Path:
        return self.list_file.absolute().parent

    @property
    def path(self) -> Path:
        return self.library / self.name


def read_list(list_file: Path) -> list[Problem]:
    with list_file.open(encoding="utf-8", newline="") as lines:
        rows = csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval="")
        if not {"problem", "status"} <= set(rows.fieldnames or []):
            raise ValueError(f"{list_file}:1: expected the columns 'problem' and 'status'")
        problems = []
        for row in rows:
            problem = Problem(list_file, row["problem"], row["status"])
            place = f"{list_file}:{rows.line_num}"
            # A misspelt status would hide wrong answers.
            if problem.expected not in _EXPECTABLE:
                raise ValueError(f"{place}: unknown status '{problem.expected}'")
            if not problem.path.is_file():
                raise ValueError(f"{place}: no such problem: {problem.path}")
            problems.append(problem)
    return problems
