"""Stands in for pride, with a space of strategies so small that the tuner exhausts it.

A problem is a JSON object. An agent that has all that it `needs` solves it with the given `work`,
one that has all of `trap` says that it is satisfiable, and one that has all of `crash` crashes.
"""

import json
import sys
from typing import Any

SWITCH = {"type": "boolean", "default": False}
OPTIONS = {"sharp": SWITCH, "idle": SWITCH | {"x-kind": "saturation"}}
FEATURES = ["polymorphic", "higher_order", "unit_equality", "large"]
AGENT = {
    "kind": {"enum": ["saturation", "model", "novel"], "default": "saturation"},
    "when": {"properties": dict.fromkeys(FEATURES)},
}
SCHEMA = {
    "properties": {"agents": {"items": {"properties": AGENT}}},
    "$defs": {"options": {"properties": OPTIONS}},
}


def has(agent: dict[str, Any], traits: list[str]) -> bool:
    return set(traits) <= {agent.get("kind"), *agent.get("options", {})}


def solve(problem: dict[str, Any], agents: list[dict[str, Any]], limit: int) -> None:
    status, winner, work = "GaveUp", agents[0], 1
    for agent in agents:
        if "crash" in problem and has(agent, problem["crash"]):
            sys.exit("crashed")
        if "trap" in problem and has(agent, problem["trap"]):
            status, winner = "Satisfiable", agent
        elif has(agent, problem["needs"]):
            status = "Theorem" if problem["work"] <= limit else "ResourceOut"
            winner, work = agent, min(problem["work"], limit)
    print(f"% SZS status {status}\n% features:\n% {winner['name']} {work} 0 0 0 0")
    print("% winner:", winner["name"] if status in ("Theorem", "Satisfiable") else "none")


def main(arguments: list[str]) -> None:
    if arguments == ["--schema"]:
        print(json.dumps(SCHEMA))
    elif arguments[0] != "-":
        after = dict(zip(arguments, arguments[1:]))
        with open(arguments[0]) as problem, open(after["--portfolio"]) as portfolio:
            solve(json.load(problem), json.load(portfolio)["agents"], int(after["--work-limit"]))


if __name__ == "__main__":
    main(sys.argv[1:])
