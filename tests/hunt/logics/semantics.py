"""What the logics of the hunt share: two truth values, and terms that are rigid."""

from typing import NamedTuple

from structures import Structure, random_structure


class Point(NamedTuple):
    structure: Structure
    world: str
    bindings: dict
    left: frozenset  # the worlds that no announcement has removed

    def at(self, world):
        return self._replace(world=world)

    def binding(self, variable, value):
        return self._replace(bindings=self.bindings | {variable: value})

    def value(self, term):
        if term[0] in self.bindings:
            return self.bindings[term[0]]
        return self.structure.values.get(self.entry(term), self.structure.individuals[0])

    def entry(self, call):
        return (call[0], *map(self.value, call[1:]))


def in_basic_connectives(formula):
    match formula:
        case ("<=", left, right):
            return ("=>", right, left)
        case ("<=>", left, right):
            return ("&", ("=>", left, right), ("=>", right, left))
        case ("<~>" | "~|" | "~&" | "!=" as head, left, right):
            return ("~", ({"<~>": "<=>", "~|": "|", "~&": "&", "!=": "="}[head], left, right))
    return formula


class Logic:
    """A subclass chooses its variant with the dice, and sets `specification`."""

    has_individuals = False
    has_global_axioms = True
    most_worlds = 3

    def own_formula(self, generator, depth, scope):
        return None

    def furnish(self, structure, dice):
        """Adds what is special to a random structure, which admits() may then turn down."""

    def admits(self, structure):
        return True

    def structure(self, dice):
        structure = random_structure(dice, self.most_worlds)
        self.furnish(structure, dice)
        return structure if self.admits(structure) else None

    def is_true(self, formula, structure, world):
        return self.holds(formula, Point(structure, world, {}, frozenset(structure.worlds)))

    def throughout(self, worlds, formula, point):
        return all(self.holds(formula, point.at(world)) for world in point.left & set(worlds))

    def somewhere(self, worlds, formula, point):
        return any(self.holds(formula, point.at(world)) for world in point.left & set(worlds))

    def truth_set(self, formula, point):
        return frozenset(world for world in point.left if self.holds(formula, point.at(world)))

    def holds(self, formula, point):
        match formula := in_basic_connectives(formula):
            case ("$true" | "$false" as constant,):
                return constant == "$true"
            case ("&", left, right):
                return self.holds(left, point) and self.holds(right, point)
            case ("|", left, right):
                return self.holds(left, point) or self.holds(right, point)
            case ("?", variable, body):
                return any(self.holds(body, point.binding(variable, individual))
                           for individual in point.structure.domain(point.world))
        return self.own_truth(formula, point)

    def own_truth(self, formula, point):
        match formula:
            case ("~", operand):
                return not self.holds(operand, point)
            case ("=>", left, right):
                return not self.holds(left, point) or self.holds(right, point)
            case ("!", variable, body):
                return all(self.holds(body, point.binding(variable, individual))
                           for individual in point.structure.domain(point.world))
            case ("=", left, right):
                return point.value(left) == point.value(right)
        return point.entry(formula) in point.structure.facts[point.world]
