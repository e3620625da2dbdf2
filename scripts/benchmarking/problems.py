"""Problem lists: tab-separated files whose first line names the columns, or folders of problems."""

import csv
import io
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarking import szs

_EXPECTABLE = szs.SETTLED | szs.BAD_INPUT | szs.OPEN
_UNRATED = 0.5
_RATING = re.compile(r"0(\.\d+)?|1(\.0+)?")
_STATUS_IN_HEADER = re.compile(rb"^% Status *: *(\w+)", re.MULTILINE)


@dataclass(frozen=True)
class Problem:
    list_file: Path
    name: str
    expected: str
    path: Path
    library: Path  # $TPTP
    rating: float = _UNRATED  # from 0 for easy to 1 for unsolved

    @property
    def environment(self) -> dict[str, str]:
        return os.environ | {"TPTP": str(self.library)}


def read_list(list_file: Path) -> list[Problem]:
    if list_file.is_dir():
        return _read_folder(list_file)
    library = list_file.absolute().parent
    problems: dict[str, Problem] = {}
    for place, row in read_table(list_file, ["problem", "status"]):
        name, rating = row["problem"], row.get("rating", "")
        problem = Problem(list_file, name, row["status"], library / name, library,
                          float(rating) if _RATING.fullmatch(rating) else _UNRATED)
        # A misspelt status would hide wrong answers.
        if problem.expected not in _EXPECTABLE:
            raise ValueError(f"{place}: unknown status '{problem.expected}'")
        if not problem.path.is_file():
            raise ValueError(f"{place}: no such problem: {problem.path}")
        if problems.setdefault(name, problem).expected != problem.expected:
            raise ValueError(f"{place}: {name} is listed above with another status")
    return list(problems.values())


def read_table(path: Path, columns: list[str]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each row of a tab-separated file, after its place as FILE:LINE."""
    content = path.read_bytes()
    try:
        text = content.decode("utf-8").removeprefix("\N{BYTE ORDER MARK}")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise ValueError(f"{path}:{line}: not UTF-8") from error
    rows = csv.DictReader(io.StringIO(text, newline=""), delimiter="\t", quoting=csv.QUOTE_NONE,
                          restval="")
    try:
        if not set(columns) <= set(rows.fieldnames or []):
            raise ValueError(f"{path}:1: expected the columns {' and '.join(map(repr, columns))}")
        for row in rows:
            yield f"{path}:{rows.line_num}", {name: row[name] for name in rows.fieldnames or []}
    except csv.Error as error:
        raise ValueError(f"{path}:{rows.line_num + 1}: {error}") from error


def _read_folder(folder: Path) -> list[Problem]:
    library = Path(os.environ.get("TPTP") or folder).absolute()
    problems = [
        Problem(folder, str(path.relative_to(folder)), _status_in(path), path.absolute(), library)
        for path in sorted(folder.rglob("*.p")) if path.is_file()
    ]
    if not problems:
        raise ValueError(f"{folder}: no file in this folder ends in .p")
    return problems


def _status_in(problem: Path) -> str:
    found = _STATUS_IN_HEADER.search(problem.read_bytes())
    return found[1].decode() if found and found[1].decode() in _EXPECTABLE else "Unknown"
