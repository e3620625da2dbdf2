"""Adds agents that work with the lemmas of all the others.

Lemmas lead a search elsewhere, which wins new problems and loses those that it was tuned for. So
the tuned agents only publish, and copies of the strongest ones import.
"""

import re
from dataclasses import replace

from tuning.portfolios import Agent, Portfolio

PUBLISHING = {"publish_size": 14}
_IMPORT_SIZES = (14, 7)
_SHARE_OF_BRANCH = 0.05


def importers_for(branch_name: str, agents: list[Agent], count: int) -> list[Agent]:
    share = max(float(f"{_SHARE_OF_BRANCH * sum(agent.share for agent in agents):.3g}"), 0.001)
    strongest = sorted(agents, key=lambda agent: agent.share, reverse=True)[:count]
    return [
        replace(agent, name=f"{branch_name}-importer-{place + 1}", share=min(share, 1000),
                cooperation=(("import_size", _IMPORT_SIZES[place % len(_IMPORT_SIZES)]),))
        for place, agent in enumerate(strongest)
    ]


def without_importers(portfolio: Portfolio) -> Portfolio:
    """Those of an earlier tuning are made anew."""
    return replace(portfolio, agents=[
        agent for agent in portfolio.agents if not re.search(r"-importer-\d+$", agent.name)])
