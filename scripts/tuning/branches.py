"""Divides the problems by their features. Each branch gets a schedule of its own."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tuning.portfolios import Condition

# What works in one logic says little about another, so these always divide.
_LOGICS = ["polymorphic", "higher_order"]
# A schedule for fewer problems would learn them by heart.
_FEWEST_PROBLEMS = 40
_PREFIXES = {
    ("polymorphic", True): "poly", ("higher_order", True): "ho", ("higher_order", False): "fo",
    ("unit_equality", True): "equations", ("large", False): "small",
}


@dataclass(frozen=True)
class Branch:
    when: Condition
    problems: list[str]
    is_tuned: bool  # otherwise it keeps the starting portfolio

    @property
    def name(self) -> str:
        words = (_PREFIXES.get((feature, wanted), feature if wanted else "")
                 for feature, wanted in self.when.items())
        return "-".join(filter(None, words))


def divide(features: Mapping[str, frozenset[str]], dividers: list[str]) -> list[Branch]:
    """The branches exclude each other, and every conceivable problem is in one."""
    fewest_to_tune = max(1, min(_FEWEST_PROBLEMS, len(features) // 5))

    def split(when: Condition, problems: list[str], remaining: list[str]) -> Iterator[Branch]:
        if not remaining or not problems:
            yield Branch(when, problems, len(problems) >= fewest_to_tune)
            return
        feature, *rest = remaining
        sides = {wanted: [name for name in problems if (feature in features[name]) == wanted]
                 for wanted in (True, False)}
        # An equation between sets or functions can say anything.
        is_telling = feature != "unit_equality" or not when["higher_order"]
        if feature in _LOGICS or is_telling and min(map(len, sides.values())) >= _FEWEST_PROBLEMS:
            for wanted, side in sides.items():
                yield from split({**when, feature: wanted}, side, rest)
        else:
            yield from split(when, problems, rest)

    return list(split({}, sorted(features), list(dict.fromkeys(_LOGICS + dividers))))
