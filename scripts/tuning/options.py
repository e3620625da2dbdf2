"""The space of strategies, as `pride --schema` describes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

Value = bool | int | float | str

# These agents and options act only together with others, so a run alone says nothing of them.
HELPING_KINDS = frozenset({
    "unification", "model", "modal", "induction", "exploration", "evaluation", "fresh",
    "division", "external",
})
COOPERATIVE_OPTIONS = frozenset({
    "publish_size", "import_size", "post_constraints", "subgoals", "learned_share",
})

_INTEGERS = (1, 2, 3, 4, 6, 8, 12, 16, 32, 64, 128, 256, 512, 1024)
_FACTORS = (0.125, 0.25, 0.5, 0.7, 1.4, 2, 3, 5, 8)


@dataclass(frozen=True, order=True)
class Strategy:
    kind: str
    settings: tuple[tuple[str, Value], ...]  # those that differ from the default, by name
    # Strategies are long and are looked up all the time.
    _hash: int = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_hash", hash((self.kind, self.settings)))

    def __hash__(self) -> int:
        return self._hash

    @property
    def options(self) -> dict[str, Value]:
        return dict(self.settings)

    def without(self, names: list[str]) -> "Strategy":
        return Strategy(self.kind, tuple(pair for pair in self.settings if pair[0] not in names))

    def as_json(self) -> dict[str, Any]:
        return {"kind": self.kind, "options": self.options}


class Option:
    def __init__(self, schema: Mapping[str, Any]) -> None:
        self._schema = schema
        self.default: Value = schema["default"]
        self.alternatives = [
            value for value in dict.fromkeys(self._values_to_try())
            if value != self.default and self.allows(value)
        ]

    def is_read_by(self, kind: str) -> bool:
        return bool(self._schema.get("x-kind", kind) == kind)

    def allows(self, value: Value) -> bool:
        if "enum" in self._schema:
            return value in self._schema["enum"]
        if self._schema["type"] == "boolean":
            return isinstance(value, bool)
        is_number = type(value) is int or type(value) is float and self._schema["type"] == "number"
        return is_number and bool(self._schema["minimum"] <= value <= self._schema["maximum"])

    def _values_to_try(self) -> list[Value]:
        if "enum" in self._schema:
            return list(self._schema["enum"])
        if self._schema["type"] == "boolean":
            return [False, True]
        # Ranges are generous, and useful values lie near the default or far below the maximum.
        default, least, most = (self._schema[key] for key in ("default", "minimum", "maximum"))
        if self._schema["type"] == "number":
            return [least, *(round((default or most / 8) * factor, 3) for factor in _FACTORS)]
        if default == 0:
            return [value for value in _INTEGERS if value <= 2 * most ** 0.5]
        return [least, *(round(default * factor) for factor in _FACTORS)]


class OptionTable:
    def __init__(self, schema: Mapping[str, Any]) -> None:
        agent = schema["properties"]["agents"]["items"]["properties"]
        self.default_kind: str = agent["kind"]["default"]
        self.kinds: list[str] = agent["kind"]["enum"]
        self.tunable_kinds = [kind for kind in self.kinds if kind not in HELPING_KINDS]
        self.features: list[str] = list(agent["when"]["properties"])
        self.options = {
            name: Option(row) for name, row in schema["$defs"]["options"]["properties"].items()
            if name not in COOPERATIVE_OPTIONS
        }
        self.defaults = {name: option.default for name, option in self.options.items()}

    def strategy(self, kind: str, options: Mapping[str, Value]) -> Strategy:
        """Leaves out options that the table does not have."""
        return Strategy(kind, tuple(sorted(
            (name, value) for name, value in options.items()
            if value != self.defaults.get(name, value)
        )))

    def allows(self, strategy: Strategy) -> bool:
        return strategy.kind in self.kinds and all(
            self.options[name].allows(value) for name, value in strategy.settings)
