"""Reads and writes model files. docs/learning.md has the format."""

import struct
import zlib
from dataclasses import dataclass, field
from pathlib import Path

CHOICES = ("axioms", "clauses", "instances", "agents")
VERSION = 1

_MAGIC = b"pride model\n"

# The shapes of a goal and of the premises of its proof.
Precedent = tuple[int, tuple[int, ...]]


@dataclass(frozen=True)
class Network:
    inputs: int = 0
    width: int = 0  # none, in a blank one
    weights: bytes = b""


@dataclass(frozen=True)
class Model:
    networks: dict[str, Network] = field(default_factory=lambda: dict.fromkeys(CHOICES, Network()))
    precedents: frozenset[Precedent] = frozenset()


def read_model(path: Path) -> Model:
    """The file must be one that pride accepts."""
    content = path.read_bytes()
    position = len(_MAGIC) + 8
    networks = {}
    for choice in CHOICES:
        inputs, width = struct.unpack_from("<2I", content, position)
        start = position + 8
        position = start + 4 * width * (inputs + width + 3)
        networks[choice] = Network(inputs, width, content[start:position])
    words = (word for word, in struct.iter_unpack("<I", content[position + 4:]))
    precedents = frozenset((goal, tuple(next(words) for _ in range(next(words)))) for goal in words)
    return Model(networks, precedents)


def write_model(path: Path, model: Model) -> None:
    networks = (model.networks[choice] for choice in CHOICES)
    words = [word for goal, premises in sorted(model.precedents)
             for word in (goal, len(premises), *premises)]
    body = b"".join(_words(each.inputs, each.width) + each.weights for each in networks)
    body += _words(len(words), *words)
    # A run may be reading the old one.
    draft = path.with_name(path.name + ".new")
    draft.write_bytes(_MAGIC + _words(VERSION, zlib.crc32(body)) + body)
    draft.replace(path)


def _words(*numbers: int) -> bytes:
    return struct.pack(f"<{len(numbers)}I", *numbers)
