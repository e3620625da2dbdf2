"""The files that `pride --lessons` and `--axiom-lessons` write."""

import json
import struct
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from training.models import VERSION

_FORMAT = "pride-lessons"
_BEST_AXIOMS = 64
_AXIOMS_FOR_EACH_DOUBLING = 24


@dataclass(frozen=True)
class Table:
    """Rows of floats: a mark, and a network's inputs."""

    rows: int
    columns: int
    cells: bytes


@dataclass(frozen=True)
class Lessons:
    goal: int
    formulas: list[tuple[int, int]]  # the key and the shape of each
    tables: dict[str, Table]


def read_lessons(path: Path) -> Lessons:
    line, _, cells = path.read_bytes().partition(b"\n")
    try:
        header = json.loads(line)
        if (header["format"], header["version"]) != (_FORMAT, VERSION):
            raise ValueError(f"it is {header['format']} version {header['version']}")
        tables, end = {}, 0
        for choice, (rows, columns) in header["tables"].items():
            start, end = end, end + 4 * rows * columns
            tables[choice] = Table(rows, columns, cells[start:end])
        if end != len(cells):
            raise ValueError("it has the wrong length")
        return Lessons(header["goal"], [(key, shape) for key, shape in header["formulas"]], tables)
    except (LookupError, TypeError, ValueError) as error:
        raise ValueError(f"{path}: not lessons of pride's: {error}") from error


def write_lessons(path: Path, lessons: Lessons) -> None:
    sizes = {choice: [table.rows, table.columns] for choice, table in lessons.tables.items()}
    header = {"format": _FORMAT, "version": VERSION, "goal": lessons.goal,
              "formulas": lessons.formulas, "tables": sizes}
    cells = b"".join(table.cells for table in lessons.tables.values())
    path.write_bytes(json.dumps(header).encode() + b"\n" + cells)


def marked_sample(lessons: Lessons, used: Collection[int]) -> Lessons:
    """The axioms that were used, and of the others ever fewer down the present ranking."""
    table = lessons.tables["axioms"]
    marks, start = {}, 0
    while start < table.rows:
        stride = 1 if start < _BEST_AXIOMS else start // _AXIOMS_FOR_EACH_DOUBLING
        marks[start] = -min(stride, table.rows - start)
        start += stride
    marks |= {row: 1 for row, (key, _) in enumerate(lessons.formulas) if key in used}
    size = 4 * table.columns
    cells = b"".join(struct.pack("<f", mark) + table.cells[row * size + 4:(row + 1) * size]
                     for row, mark in marks.items())
    return Lessons(lessons.goal, [], {"axioms": Table(len(marks), table.columns, cells)})
