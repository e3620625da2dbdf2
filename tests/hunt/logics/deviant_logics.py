"""The logics that change the meaning of the usual connectives, quantifiers or terms."""

from itertools import product

from semantics import Logic, Point, in_basic_connectives
from structures import closure, some


class Intuitionistic(Logic):
    specification = "$$intuitionistic == []"
    has_global_axioms = False

    def __init__(self, dice):
        self.has_individuals = dice.random() < 0.6

    def furnish(self, structure, dice):
        worlds, individuals = structure.worlds, structure.individuals
        steps = some(dice, [(u, v) for u, v in product(worlds, repeat=2) if u < v], 0.8)
        order = structure.relations["accessible"] = closure(steps | {(w, w) for w in worlds})
        for world in worlds:
            earlier = [u for u, v in order if v == world]
            facts = some(dice, sorted(structure.facts[world]), 0.7)
            if dice.random() < 0.15:
                facts |= {("equal_i", *pair) for pair in product(individuals, repeat=2)}
                facts |= {("r", individual) for individual in individuals}
            structure.facts[world] = facts | {("equal_i", it, it) for it in individuals}
            structure.facts[world].update(*(structure.facts[u] for u in earlier))
            structure.domains[world] = some(dice, individuals, 0.6).union(
                *(structure.domains.get(u, ()) for u in earlier), structure.values.values())

    def admits(self, structure):
        order = structure.relations["accessible"]
        return (order == closure(order | {(w, w) for w in structure.worlds})
                and all(structure.facts[u] <= structure.facts[v]
                        and structure.domain(u) <= structure.domain(v) for u, v in order))

    def own_truth(self, formula, point):
        if formula[0] == "=":
            formula = ("equal_i", *formula[1:])
        is_lasting = formula[0] in ("~", "=>", "!")
        stages = point.structure.seen("accessible", point.world) if is_lasting else [point.world]
        return all(Logic.own_truth(self, formula, point.at(stage)) for stage in stages)


class Free(Logic):
    has_individuals = True
    has_global_axioms = False
    most_worlds = 1

    def __init__(self, dice):
        self.is_negative = dice.random() < 0.5
        variant = "$$negative" if self.is_negative else "$$positive"
        self.specification = f"$$free == [$$variant == {variant}]"

    def own_formula(self, generator, depth, scope):
        return ("$$exists", generator.term(scope)) if generator.dice.random() < 0.3 else None

    def furnish(self, structure, dice):
        structure.domains[structure.current] = some(dice, structure.individuals, 0.6)

    def denotes(self, term, point):
        return (point.value(term) in point.structure.domain(point.world)
                and (not self.is_negative or all(self.denotes(part, point) for part in term[1:])))

    def own_truth(self, formula, point):
        if formula[0] == "$$exists" or (self.is_negative and formula[0] in ("r", "=")):
            if not all(self.denotes(term, point) for term in formula[1:]):
                return False
        return formula[0] == "$$exists" or super().own_truth(formula, point)


# A value is how far it is true by each of two accounts. Those of a chain agree.
VALUES = {"true": (1, 1), "false": (0, 0), "both": (1, 0), "neither": (0, 1)}
CHAIN = {"true": 1, "false": 0, "both": 0.5, "neither": 0.5}
SYSTEMS = {"K3": ["neither"], "L3": ["neither"], "LP": ["both"], "FDE": ["neither", "both"]}


class ManyValued(Logic):
    """K3, LP and L3 are computed with numbers, and FDE in Belnap's lattice."""

    has_global_axioms = False
    most_worlds = 1

    def __init__(self, dice):
        self.system = dice.choice(sorted(SYSTEMS))
        self.names = ["true", "false", *SYSTEMS[self.system]]
        self.has_individuals = dice.random() < 0.5
        self.specification = f"$$many_valued == [$$system == $${self.system}]"

    def furnish(self, structure, dice):
        structure.truth_values.update({atom: dice.choice(self.names) for atom in structure.atoms()})

    def admits(self, structure):
        return set(structure.truth_values.values()) <= set(self.names)

    def is_true(self, formula, structure, world):
        degree = self.value(formula, Point(structure, world, {}, frozenset()))[0]
        return degree >= (0.5 if self.system == "LP" else 1)

    def named(self, name):
        return VALUES[name] if self.system == "FDE" else (CHAIN[name], CHAIN[name])

    def value(self, formula, point):
        def combined(choose, values):
            return tuple(map(choose, zip(*values)))

        match formula := in_basic_connectives(formula):
            case ("$true" | "$false" as constant,):
                return self.named(constant[1:])
            case ("=", left, right):
                return self.named("true" if point.value(left) == point.value(right) else "false")
            case ("~", operand):
                return tuple(1 - degree for degree in reversed(self.value(operand, point)))
            case ("=>", left, right) if self.system == "L3":
                return 2 * (min(1, 1 - self.value(left, point)[0] + self.value(right, point)[0]),)
            case ("=>", left, right):
                return self.value(("|", ("~", left), right), point)
            case ("&" | "|" as head, *operands):
                return combined(min if head == "&" else max,
                                [self.value(operand, point) for operand in operands])
            case ("!" | "?" as head, variable, body):
                return combined(min if head == "!" else max,
                                [self.value(body, point.binding(variable, individual))
                                 for individual in point.structure.individuals])
        return self.named(point.structure.truth_values[point.entry(formula)])
