"""Files of one JSON object a line. They only grow, so an interruption loses no finished line."""

import contextlib
import fcntl
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO, TypeVar, get_args, get_origin

Record = dict[str, Any]
T = TypeVar("T")


def read_versioned(path: Path, format_name: str, versions: list[int],
                   description: str) -> tuple[Record, Iterator[tuple[int, Record]]]:
    """The first record, which names the format, and the others after their line numbers."""
    records = _read(path, description)
    for number, header in records:
        with blaming(path, number, description):
            if header["format"] != format_name or header["version"] not in versions:
                raise ValueError(f"it is {header['format']} version {header['version']}")
        return header, records
    raise ValueError(f"{path}:1: not {description}: it has no whole line")


def _read(path: Path, description: str) -> Iterator[tuple[int, Record]]:
    # What follows the last newline is a record whose writer was interrupted.
    for number, line in enumerate(path.read_bytes().split(b"\n")[:-1], start=1):
        with blaming(path, number, description):
            record = json.loads(line)
            if not isinstance(record, dict):
                raise ValueError("expected a JSON object")
        yield number, record


@contextlib.contextmanager
def blaming(path: Path, number: int, description: str) -> Iterator[None]:
    """Turns a failure to understand a record into a message with its place."""
    try:
        yield
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise ValueError(f"{path}:{number}: not {description}: {cause}") from error


def construct(data_class: type[T], record: Record) -> T:
    """A value of the wrong type would otherwise fail far from its line."""
    for key, value in record.items():
        if key not in data_class.__annotations__:
            raise ValueError(f"unknown key '{key}'")
        if not _has_type(value, data_class.__annotations__[key]):
            raise ValueError(f"'{key}' cannot be {json.dumps(value)}")
    return data_class(**record)


def _has_type(value: object, expected: Any) -> bool:
    if (container := get_origin(expected)) in (list, dict):
        items = value.values() if isinstance(value, dict) else value
        return (type(value) is container and isinstance(items, Iterable)
                and all(_has_type(item, get_args(expected)[-1]) for item in items))
    return isinstance(value, int | float if expected is float else expected)


@contextlib.contextmanager
def locked(path: Path) -> Iterator[BinaryIO]:
    """Opens a file for `append`, and keeps other writers out."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a+b") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise ValueError(f"{path}: another process is writing to it") from None
        yield file


def drop_unfinished_line(file: BinaryIO) -> None:
    file.seek(0)
    file.truncate(file.read().rfind(b"\n") + 1)


def append(file: BinaryIO, record: Record) -> None:
    file.write(json.dumps(record).encode() + b"\n")
    file.flush()
