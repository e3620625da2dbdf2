"""Puts the schedules of all branches together into a portfolio."""

from dataclasses import dataclass, replace

from benchmarking.problems import Problem
from tuning.branches import Branch, divide
from tuning.evidence import Evidence
from tuning.importers import PUBLISHING, importers_for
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

    def portfolio(self, schedules: dict[Study, Schedule], importers: int) -> Portfolio:
        start = self.aim.start
        starting = [agent for agent in start.agents if agent.strategy not in self.evidence.faults]
        teams = {study.branch.name: list(map(self._trimmed, study.agents(schedule)))
                 for study, schedule in schedules.items()}
        for branch in self.branches():
            if not branch.is_tuned:
                teams[branch.name] = [
                    replace(agent, when={**branch.when, **agent.when}) for agent in starting
                    if not agent.is_carried and are_compatible(agent.when, branch.when)]
        agents = [agent for agent in starting if agent.is_carried]
        for name, team in teams.items():
            agents += team + importers_for(name, team, importers)
        return Portfolio(_named_apart(agents),
                         {**PUBLISHING, **start.cooperation} if importers else start.cooperation,
                         start.model)

    def _trimmed(self, agent: Agent) -> Agent:
        short = self.evidence.trimmed.get(agent.strategy, agent.strategy)
        return agent if short in self.evidence.faults else replace(agent, strategy=short)


def _named_apart(agents: list[Agent]) -> list[Agent]:
    named: dict[str, Agent] = {}
    for agent in agents:
        name, copy = agent.name, 1
        while name in named:
            copy += 1
            name = f"{agent.name}.{copy}"
        named[name] = replace(agent, name=name)
    return list(named.values())
