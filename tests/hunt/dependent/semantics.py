"""Evaluates dependent types as families of finite sets, without any erasure.

A structure is a table of decisions: the size of each instance, the entries of each symbol and the
values of choice. Evaluation asks for one when it needs it, and the search tries each answer.
"""
import functools
import itertools
from typing import NamedTuple

SIZES = (0, 1, 2)


class Undecided(Exception):
    """Its arguments are a key and the options for it."""


class IllTyped(Exception):
    pass


class Set(NamedTuple):
    name: tuple
    elements: tuple

    def is_inhabited(self):
        return bool(self.elements)


class Product:
    """Its elements are dependent functions."""

    def __init__(self, domain, range_at):
        self.domain = domain
        self.range_at = functools.cache(range_at)

    @functools.cached_property
    def elements(self):
        results = itertools.product(*(self.range_at(x).elements for x in self.domain.elements))
        return tuple(Graph(zip(self.domain.elements, row)) for row in results)

    def is_inhabited(self):
        return all(self.range_at(x).is_inhabited() for x in self.domain.elements)


class Graph(tuple):
    """A function as its pairs. Only a symbol, which is always applied in full, is a closure."""

    def __call__(self, argument):
        return next(result for x, result in self if x == argument)


TRUTHS = Set(("$o",), (False, True))
ALL_TYPES = Set(("$tType",), tuple(Set(("any", size), tuple(range(size))) for size in SIZES))
BUILT_IN = {"$o": TRUTHS, "$tType": ALL_TYPES}


class Structure:
    def __init__(self, signature, decisions):
        self.signature = signature
        self.decisions = decisions
        self.steps = 0

    def decide(self, key, options):
        if key not in self.decisions:
            raise Undecided(key, options)
        return self.decisions[key]

    def is_possible(self):
        return all(self.value(kind, {}).is_inhabited() for kind in self.signature.values())

    def symbol(self, key, kind):
        if isinstance(kind, Product):
            return lambda x: self.symbol((*key, x), kind.range_at(x))
        if kind is not ALL_TYPES:
            return self.decide(key, kind.elements)
        sizes = SIZES if len(key) > 1 else SIZES[1:]
        return Set(key, self.decide(key, [tuple(range(size)) for size in sizes]))

    def truth(self, formula):
        """None if it is ill-typed here."""
        try:
            return self.value(formula, {})
        except IllTyped:
            return None

    def value(self, node, scope):
        def of(part):
            return self.value(part, scope)

        self.steps += 1
        kind = node[0]
        if kind == "var":
            return scope[node[1]]
        if kind == "const":
            if node[1] in BUILT_IN:
                return BUILT_IN[node[1]]
            return self.symbol((node[1],), self.value(self.signature[node[1]], {}))
        if kind == "@":
            return of(node[1])(of(node[2]))
        if kind == "cast":
            if of(node[2]) != of(node[3]):
                raise IllTyped
            return of(node[1])
        if len(node) == 4:
            return self.binder(kind, of(node[2]),
                               lambda x: self.value(node[3], {**scope, node[1]: x}))
        return {"~": lambda: not of(node[1]),
                "&": lambda: of(node[1]) and of(node[2]),
                "|": lambda: of(node[1]) or of(node[2]),
                "=>": lambda: not of(node[1]) or of(node[2]),
                "<=": lambda: not of(node[2]) or of(node[1]),
                "=": lambda: of(node[1]) == of(node[2]),
                "<=>": lambda: of(node[1]) == of(node[2])}[kind]()

    def binder(self, kind, domain, body):
        """Evaluates the body everywhere, since it must be well-typed everywhere."""
        if kind == "!>":
            return Product(domain, body)
        results = [body(x) for x in domain.elements]
        if kind == "^":
            return Graph(zip(domain.elements, results))
        if kind != "@+":
            return all(results) if kind == "!" else any(results)
        if not results:
            raise IllTyped
        qualified = tuple(itertools.compress(domain.elements, results))
        return self.decide(("@+", domain, qualified), qualified or domain.elements)


def search(signature, is_wanted, dice, steps, decisions=None):
    """Whether some structure with these decisions is wanted, or None once the steps are spent."""
    pending = [decisions or {}]
    while pending:
        if steps < 0:
            return None
        structure = Structure(signature, pending.pop())
        try:
            if is_wanted(structure) and structure.is_possible():
                return True
        except Undecided as question:
            key, options = question.args
            pending += [{**structure.decisions, key: option}
                        for option in dice.sample(list(options), len(options))]
        steps -= structure.steps
    return False
