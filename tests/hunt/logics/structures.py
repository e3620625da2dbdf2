"""Finite structures: random ones, and those that the comments of a printed model describe."""

import re
from collections import defaultdict
from itertools import combinations, product

from formulas import ARITIES


def subsets(items):
    return [frozenset(part) for size in range(len(items) + 1) for part in combinations(items, size)]


def closure(pairs):
    while more := {(u, w) for u, v in pairs for x, w in pairs if v == x} - pairs:
        pairs = pairs | more
    return pairs


class Structure:
    """An atom or an entry is a tuple of a name and elements. What is left out is as in a model."""

    def __init__(self, worlds, individuals):
        self.worlds, self.individuals, self.current = worlds, individuals, worlds[0]
        self.relations = defaultdict(lambda: set(product(self.worlds, self.worlds)))
        self.domains = {}
        self.facts = defaultdict(set)
        self.values = {}
        self.named = {}
        self.selection = defaultdict(frozenset)
        self.truth_values = defaultdict(lambda: "false")

    def seen(self, relation, world):
        return {v for u, v in self.relations[relation] if u == world}

    def domain(self, world):
        return self.domains.get(world, set(self.individuals))

    def atoms(self):
        return [(name, *arguments) for name, arity in ARITIES.items()
                for arguments in product(self.individuals, repeat=arity)]


def some(dice, items, share=0.5):
    return {item for item in items if dice.random() < share}


def random_structure(dice, most_worlds):
    structure = Structure([f"w{n}" for n in range(dice.randint(1, most_worlds))],
                          [f"i{n}" for n in range(dice.randint(1, 3))])
    for world in structure.worlds:
        structure.facts[world] = some(dice, structure.atoms())
    for entry in [("c",), ("d",), *(("f", it) for it in structure.individuals)]:
        structure.values[entry] = dice.choice(structure.individuals)
    return structure


def rows_of(output):
    """Triples of a world or None, a heading and an item."""
    comments = re.search(r"(?s)% SZS output start[^\n]*\n((?:%[^\n]*\n)*)", output)[1]
    world = None
    for line in re.sub(r",\n% {4}", ", ", comments).splitlines():
        if not line.startswith("%   "):
            world = line.split()[1] if line.startswith("% world") else None
            yield world, "current" if line.endswith("(current)") else "world", ""
            continue
        heading, items = line[4:].split(": ", 1)
        for item in re.split(r", (?![^{]*})", items):
            yield world, heading, item


def names(text):
    return tuple(re.findall(r"\w+", text))


def printed_structure(output):
    """None if a symbol is not shown in full."""
    rows = list(rows_of(output))
    worlds = [world for world, heading, _ in rows if world and heading in ("world", "current")]
    structure = Structure(worlds or ["only"],
                          [item for _, heading, item in rows if heading == "type $i"] or ["only"])
    for place, heading, item in rows:
        world = place or structure.current
        if heading in ("otherwise", "defined, and not shown"):
            return None
        if heading == "current":
            structure.current = world
        elif heading == "exists":
            structure.domains.setdefault(world, set()).update({item} & set(structure.individuals))
        elif heading == "holds":
            structure.facts[world].add(names(item))
        elif heading == "values":
            structure.values[names(item)[:-1]] = names(item)[-1]
        elif heading == "named":
            structure.named[item] = world
        elif heading == "selects":
            selected, antecedent = (frozenset(names(part)) for part in item.split(" for "))
            structure.selection[world, antecedent] = selected
        elif heading in ("true", "false", "neither", "both"):
            structure.truth_values[names(item)] = heading
        elif heading.startswith(("accessible", "as_good")):
            pairs = structure.relations.setdefault(heading, set())
            pairs.update([] if item == "none" else [(world, item)])
    return structure
