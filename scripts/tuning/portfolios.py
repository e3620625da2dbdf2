"""Reads and writes portfolio files."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from tuning.options import COOPERATIVE_OPTIONS, OptionTable, Strategy, Value

Condition = Mapping[str, bool]

BUILT_IN = Path(__file__).resolve().parents[2] / "portfolio-configs"

_LINE_WIDTH = 100


def holds(condition: Condition, features: frozenset[str]) -> bool:
    return all((feature in features) == wanted for feature, wanted in condition.items())


def are_compatible(first: Condition, second: Condition) -> bool:
    return all(second.get(feature, wanted) == wanted for feature, wanted in first.items())


@dataclass(frozen=True)
class Agent:
    name: str
    strategy: Strategy
    share: float
    when: Condition
    is_carried: bool = False  # into the tuned portfolio, as it is
    cooperation: tuple[tuple[str, Value], ...] = ()
    prover: str = ""


@dataclass(frozen=True)
class Portfolio:
    agents: list[Agent]
    cooperation: Mapping[str, Value]  # the cooperative options among its defaults
    model: str = ""  # an absolute path

    def agents_for(self, features: frozenset[str]) -> list[Agent]:
        return [agent for agent in self.agents if holds(agent.when, features)]

    def carrying(self, patterns: list[str]) -> "Portfolio":
        names: set[str] = set()
        for pattern in patterns:
            matches = {agent.name for agent in self.agents if fnmatchcase(agent.name, pattern)}
            if not matches:
                raise ValueError(f"--keep: no agent of the starting portfolio matches '{pattern}'")
            names |= matches
        return replace(self, agents=[
            replace(agent, is_carried=True) if agent.name in names else agent
            for agent in self.agents
        ])


def read_document(path: Path) -> dict[str, Any]:
    content = path.read_bytes()
    try:
        return dict(json.loads(content.decode(json.detect_encoding(content), errors="replace")))
    except (TypeError, ValueError) as error:
        raise ValueError(f"{path}: not a portfolio: {error}") from error


def read_portfolio(path: Path, table: OptionTable) -> Portfolio:
    """The file must be one that pride accepts."""
    document = read_document(path)
    defaults = document.get("defaults", {})
    agents = []
    for entry in document["agents"]:
        kind, options = entry.get("kind", table.default_kind), entry.get("options", {})
        cooperation = tuple(_cooperative(options).items())
        agents.append(Agent(
            name=entry["name"],
            strategy=table.strategy(kind, defaults | options),
            share=entry.get("share", 1),
            when=entry.get("when", {}),
            is_carried=kind not in table.tunable_kinds or any(value for _, value in cooperation),
            cooperation=cooperation,
            prover=entry.get("prover", ""),
        ))
    model = str((path.parent / document["model"]).absolute()) if "model" in document else ""
    return Portfolio(agents, _cooperative(defaults), model)


def portfolio_text(portfolio: Portfolio, table: OptionTable, description: str = "") -> str:
    head: dict[str, Any] = {"version": 1, "description": description, "model": portfolio.model,
                            "defaults": portfolio.cooperation}
    lines = [f'  "{key}": {json.dumps(value)},\n' for key, value in head.items() if value]
    agents = ",\n".join(_agent_text(agent, table) for agent in portfolio.agents)
    return "{\n" + "".join(lines) + f'  "agents": [\n{agents}\n  ]\n}}\n'


def _cooperative(options: Mapping[str, Value]) -> dict[str, Value]:
    return {name: value for name, value in options.items() if name in COOPERATIVE_OPTIONS}


def _agent_text(agent: Agent, table: OptionTable) -> str:
    kind = agent.strategy.kind if agent.strategy.kind != table.default_kind else ""
    head = {"name": agent.name, "kind": kind, "prover": agent.prover, "share": agent.share}
    parts = ["    " + json.dumps({key: value for key, value in head.items() if value})[:-1]]
    if agent.when:
        parts.append(f'     "when": {json.dumps(agent.when)}')
    chosen = agent.strategy.options
    in_table_order = [(name, chosen[name]) for name in table.options if name in chosen]
    if settings := [*in_table_order, *agent.cooperation]:
        parts.append(_wrapped_options(settings))
    return ",\n".join(parts) + "}"


def _wrapped_options(settings: list[tuple[str, Value]]) -> str:
    first, *others = (f'"{name}": {json.dumps(value)}' for name, value in settings)
    lines = ['     "options": {' + first]
    for setting in others:
        if len(f"{lines[-1]}, {setting}}}}},") <= _LINE_WIDTH:
            lines[-1] += f", {setting}"
        else:
            lines.append(f"       {setting}")
    return ",\n".join(lines) + "}"
