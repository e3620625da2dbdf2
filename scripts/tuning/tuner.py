"""Puts the schedules of all branches together into a portfolio."""

from dataclasses import dataclass, replace

from benchmarking.problems import Problem
from tuning.branches import Branch, divide
from tuning.evidence import Evidence
from tuning.options import OptionTable
from tuning.portfolios import Agent, Portfolio, are_compatible
from tuning.schedule import Schedule
from tuning.study import Aim, Study


@dataclass(frozen=True)
class Tuner:
    problems: dict[str, Problem]
    aim: Aim
    dividers: list[str]
    table: OptionTable
    evidence: Evidence

    def branches(self) -> list[Branch]:
        features = self.evidence.features
        return divide({name: features[name] for name in self.problems if name in features},
                      self.dividers)

    def studies(self) -> list[Study]:
        return [Study(branch, self.aim, self.evidence)
                for branch in self.branches() if branch.is_tuned]

    def portfolio(self, schedules: dict[Study, Schedule]) -> Portfolio:
        faults, trimmed = self.evidence.faults, self.evidence.trimmed
        starting = [agent for agent in self.aim.start.agents if agent.strategy not in faults]
        agents = [agent for agent in starting if agent.is_carried]
        for study, schedule in schedules.items():
            for agent in study.agents(schedule):
                short = trimmed.get(agent.strategy, agent.strategy)
                agents.append(agent if short in faults else replace(agent, strategy=short))
        for branch in self.branches():
            if not branch.is_tuned:
                agents += [replace(agent, when={**branch.when, **agent.when}) for agent in starting
                           if not agent.is_carried and are_compatible(agent.when, branch.when)]
        return replace(self.aim.start, agents=_named_apart(agents))


def _named_apart(agents: list[Agent]) -> list[Agent]:
    named: dict[str, Agent] = {}
    for agent in agents:
        name, copy = agent.name, 1
        while name in named:
            copy += 1
            name = f"{agent.name}.{copy}"
        named[name] = replace(agent, name=name)
    return list(named.values())
