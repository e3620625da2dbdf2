"""Looks for a countermodel among random Kripke structures."""
import itertools

from formulas import ALL_ATOMS, SYSTEMS


def closed(edges, worlds, conditions):
    if "U" in conditions:
        return set(itertools.product(worlds, worlds))
    edges = edges | {(u, u) for u in worlds if "T" in conditions
                     or "D" in conditions and all(source != u for source, _ in edges)}
    while True:
        pairs = list(itertools.product(edges, edges))
        more = {(v, u) for u, v in edges if "B" in conditions}
        more |= {(u, x) for (u, v), (w, x) in pairs if "4" in conditions and v == w}
        more |= {(v, x) for (u, v), (w, x) in pairs if "5" in conditions and u == w}
        if more <= edges:
            return edges
        edges |= more


class Structure:
    def __init__(self, dice, systems):
        self.worlds = set(range(dice.randint(1, 4)))
        pairs = list(itertools.product(self.worlds, self.worlds))
        self.edges = {index: closed({pair for pair in pairs if dice.random() < 0.3}, self.worlds,
                                    SYSTEMS[system]) for index, system in systems.items()}
        self.atoms = {atom: {u for u in self.worlds if dice.random() < 0.5} for atom in ALL_ATOMS}
        self.atoms |= {"$true": self.worlds, "$false": set()}

    def where(self, formula):
        match formula:
            case ("~", operand):
                return self.worlds - self.where(operand)
            case ("box", index, operand):
                return self.where(("~", ("dia", index, ("~", operand))))
            case ("dia", index, operand):
                witnesses = self.where(operand)
                return {u for u, v in self.edges[index] if v in witnesses}
            case ("&", left, right):
                return self.where(left) & self.where(right)
            case ("|", left, right):
                return self.where(left) | self.where(right)
            case ("=>", left, right):
                return self.where(("|", ("~", left), right))
            case ("<=>", left, right):
                return self.worlds - (self.where(left) ^ self.where(right))
        return self.atoms[formula]

    def refutes(self, problem):
        return (all(self.where(axiom) == self.worlds for axiom in problem.axioms)
                and self.where(problem.conjecture) != self.worlds)


def finds_countermodel(dice, problem):
    return any(Structure(dice, problem.systems).refutes(problem) for _ in range(100))
