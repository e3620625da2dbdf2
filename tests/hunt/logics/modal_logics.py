"""Hybrid, epistemic, temporal, normative and conditional logic."""

from itertools import product

from semantics import Logic
from structures import closure, some, subsets


def random_relation(structure, dice):
    return some(dice, product(structure.worlds, repeat=2), dice.choice([0.3, 0.5, 0.8]))


def random_equivalence(structure, dice):
    cell = {world: dice.randrange(2) for world in structure.worlds}
    return {(u, v) for u, v in product(structure.worlds, repeat=2) if cell[u] == cell[v]}


def is_equivalence(pairs, worlds):
    return pairs == closure(pairs | {(w, w) for w in worlds} | {(v, u) for u, v in pairs})


def vary_domains(structure, dice):
    for world in structure.worlds:
        structure.domains[world] = some(dice, structure.individuals, 0.7)


class Hybrid(Logic):
    def __init__(self, dice):
        self.system = dice.choice(["K", "S5"])
        self.has_individuals = dice.random() < 0.3
        self.specification = (f"$$hybrid == [$modalities == $modal_system_{self.system},"
                              " $domains == $varying, $designation == $rigid]")

    def own_formula(self, generator, depth, scope):
        dice = generator.dice
        name = dice.choice(["m", "n", *(2 * [name for name in scope if name.startswith("N")])])
        head = dice.choice(["$box", "$dia", "$$nominal", f"$$shift(#{name})", "$$bind"])
        if head == "$$nominal":
            return (head, (name,))
        if head == "$$bind":
            name = f"N{len(scope)}"
            return (f"$$bind(#{name})", generator.formula(depth, (*scope, name)))
        return (head, generator.formula(depth, scope))

    def furnish(self, structure, dice):
        relation = random_relation if self.system == "K" else random_equivalence
        structure.relations["accessible"] = relation(structure, dice)
        structure.named = {name: dice.choice(structure.worlds) for name in "mn"}
        vary_domains(structure, dice)

    def admits(self, structure):
        return all(map(structure.domain, structure.worlds)) and (
            self.system == "K"
            or is_equivalence(structure.relations["accessible"], structure.worlds))

    def own_truth(self, formula, point):
        head, _, index = formula[0].rstrip(")").partition("(#")
        named = point.structure.named | point.bindings
        seen = point.structure.seen("accessible", point.world)
        match head:
            case "$box":
                return self.throughout(seen, formula[1], point)
            case "$dia":
                return self.somewhere(seen, formula[1], point)
            case "$$nominal":
                return named[formula[1][0]] == point.world
            case "$$shift":
                return self.holds(formula[1], point.at(named[index]))
            case "$$bind":
                return self.holds(formula[1], point.binding(index, point.world))
        return super().own_truth(formula, point)


class CommonBelief(Logic):
    specification = "$epistemic_modal == [$modalities == $modal_system_K]"
    heads = ["$knows(#a)", "$knows(#b)", "$common($agents := [a,b])", "$common($agents := [a])"]
    most_worlds = 4

    def __init__(self, dice):
        pass

    def own_formula(self, generator, depth, scope):
        head = generator.dice.choice(self.heads)
        return (head, *(generator.formula(depth, scope) for _ in range(1 + ("announce" in head))))

    def furnish(self, structure, dice):
        for agent in "ab":
            structure.relations[f"accessible_{agent}"] = random_relation(structure, dice)

    def own_truth(self, formula, point):
        head = formula[0]
        if "knows" in head:
            seen = point.structure.seen(f"accessible_{head[-2]}", point.world)
            return self.throughout(seen, formula[1], point)
        if "common" in head:
            steps = {pair for agent in head.rstrip("])").split("[")[1].split(",")
                     for pair in point.structure.relations[f"accessible_{agent}"]
                     if set(pair) <= point.left}
            reached = [v for u, v in closure(steps) if u == point.world]
            return self.throughout(reached, formula[1], point)
        return super().own_truth(formula, point)


class Announcements(CommonBelief):
    specification = "$$pal == []"
    heads = ["$$knows(#a)", "$$knows(#b)", "$$common($$group := [a,b])", "$$announce", "$$announce"]

    def __init__(self, dice):
        self.has_individuals = dice.random() < 0.2

    def furnish(self, structure, dice):
        for agent in "ab":
            structure.relations[f"accessible_{agent}"] = random_equivalence(structure, dice)

    def admits(self, structure):
        return all(is_equivalence(structure.relations[f"accessible_{agent}"], structure.worlds)
                   for agent in "ab")

    def own_truth(self, formula, point):
        if formula[0] != "$$announce":
            return super().own_truth(formula, point)
        left = self.truth_set(formula[1], point)
        return point.world not in left or self.holds(formula[2], point._replace(left=left))


def converse(pairs):
    return {(v, u) for u, v in pairs}


def are_ordered(order, instants):
    return all(u == v or (u, v) in order or (v, u) in order for u in instants for v in instants)


def two_steps(order):
    return {(u, w) for u, v in order for x, w in order if v == x}


def is_discrete(order):
    nearest = order - two_steps(order)
    return all(any(x == u and (v == w or (v, w) in order) for x, v in nearest) for u, w in order)


def never_branches(order, instants):
    return all(are_ordered(order, {v for u, v in order if u == now}) for now in instants)


TIME = {
    "$reflexivity": lambda order, instants: all((w, w) in order for w in instants),
    "$irreflexivity": lambda order, instants: all(u != v for u, v in order),
    "$transitivity": lambda order, instants: two_steps(order) <= order,
    "$asymmetry": lambda order, instants: not order & converse(order),
    "$anti_symmetry": lambda order, instants: all(u == v for u, v in order & converse(order)),
    "$linearity": are_ordered,
    "$forward_linearity": never_branches,
    "$backward_linearity": lambda order, instants: never_branches(converse(order), instants),
    "$beginning": lambda order, instants: {v for _, v in order} != set(instants),
    "$end": lambda order, instants: {u for u, _ in order} != set(instants),
    "$no_beginning": lambda order, instants: {v for _, v in order} == set(instants),
    "$no_end": lambda order, instants: {u for u, _ in order} == set(instants),
    "$density": lambda order, instants: order <= two_steps(order),
    "$forward_discreteness": lambda order, instants: is_discrete(order),
    "$backward_discreteness": lambda order, instants: is_discrete(converse(order)),
}


class Temporal(Logic):
    def __init__(self, dice):
        self.time = dice.sample(sorted(TIME), dice.randint(0, 2))
        self.has_individuals = dice.random() < 0.3
        self.specification = (f"$temporal_instant == [$time == [{', '.join(self.time)}],"
                              " $domains == $cumulative, $designation == $rigid]")

    def own_formula(self, generator, depth, scope):
        head = generator.dice.choice(["$henceforth", "$future", "$hitherto", "$past"])
        return (head, generator.formula(depth, scope))

    def furnish(self, structure, dice):
        structure.relations["accessible"] = random_relation(structure, dice)
        if self.has_individuals:
            vary_domains(structure, dice)

    def admits(self, structure):
        order = structure.relations["accessible"]
        return (all(TIME[name](order, structure.worlds) for name in self.time)
                and all(map(structure.domain, structure.worlds))
                and all(structure.domain(u) <= structure.domain(v) for u, v in order))

    def own_truth(self, formula, point):
        order = point.structure.relations["accessible"]
        if formula[0] in ("$hitherto", "$past"):
            order = converse(order)
        seen = [v for u, v in order if u == point.world]
        if formula[0] in ("$henceforth", "$hitherto"):
            return self.throughout(seen, formula[1], point)
        if formula[0] in ("$future", "$past"):
            return self.somewhere(seen, formula[1], point)
        return super().own_truth(formula, point)


class Normative(Logic):
    heads = ["$$obligation", "$$permission", "$$prohibition", "$$constitutive"]

    def __init__(self, dice):
        self.is_standard = dice.random() < 0.5
        target = "$$sdl" if self.is_standard else "$$aqvistE"
        self.specification = f"$$normative == [$$logic == {target}]"

    def own_formula(self, generator, depth, scope):
        dice = generator.dice
        return (dice.choice(self.heads),
                *(generator.formula(depth, scope) for _ in range(dice.randint(1, 2))))

    def furnish(self, structure, dice):
        for name in ["accessible", "as_good"]:
            structure.relations[name] = random_relation(structure, dice)

    def admits(self, structure):
        return not self.is_standard or all(structure.seen("accessible", world)
                                           for world in structure.worlds)

    def own_truth(self, formula, point):
        if formula[0] not in self.heads:
            return super().own_truth(formula, point)
        body, head = formula[1:] if len(formula) == 3 else (("$true",), formula[1])
        context = self.truth_set(body, point)
        if self.is_standard:
            if point.world not in context:
                return True
            context, ideal = {point.world}, point.structure.seen("accessible", point.world)
        else:
            ideal = {best for best in context if context <= point.structure.seen("as_good", best)}
        return {"$$obligation": self.throughout(ideal, head, point),
                "$$permission": self.somewhere(ideal, head, point),
                "$$prohibition": not self.somewhere(ideal, head, point),
                "$$constitutive": self.throughout(context, head, point)}[formula[0]]


# Each is asked of a world, its selection, and any three propositions.
SELECTION = {
    "$$ID": lambda w, f, a, b, c: f(a) <= a,
    "$$MP": lambda w, f, a, b, c: w not in a or w in f(a),
    "$$CS": lambda w, f, a, b, c: w not in a & b or f(a) <= b,
    "$$CEM": lambda w, f, a, b, c: f(a) <= b or not f(a) & b,
    "$$AC": lambda w, f, a, b, c: not f(a) <= b & c or f(a & c) <= b,
    "$$RT": lambda w, f, a, b, c: not (f(a & b) <= c and f(a) <= b) or f(a) <= c,
    "$$CV": lambda w, f, a, b, c: not (f(a) <= b and f(a) & c) or f(a & c) <= b,
    "$$CA": lambda w, f, a, b, c: not f(a) | f(b) <= c or f(a | b) <= c,
}


class Conditional(Logic):
    def __init__(self, dice):
        self.axioms = dice.sample(sorted(SELECTION), dice.choice([0, 1, 1, 2, 2, 4, 6]))
        self.specification = f"$$conditional == [$$axioms == [{', '.join(self.axioms)}]]"

    def own_formula(self, generator, depth, scope):
        return (generator.dice.choice(["$$would", "$$would", "$$might"]),
                generator.formula(min(depth, 1), scope), generator.formula(depth, scope))

    def furnish(self, structure, dice):
        """Selecting the nearest world meets all axioms; noise then breaks some."""
        noise = dice.choice([0.03, 0.03, 0.2, 1])
        propositions = subsets(structure.worlds)
        for world in structure.worlds:
            by_distance = [world, *dice.sample(structure.worlds, len(structure.worlds))]
            for antecedent in propositions:
                nearest = frozenset([other for other in by_distance if other in antecedent][:1])
                is_noise = dice.random() < noise
                structure.selection[world, antecedent] = (dice.choice(propositions) if is_noise
                                                          else nearest)

    def admits(self, structure):
        return all(SELECTION[name](world, lambda a: structure.selection[world, a], *three)
                   for name in self.axioms for world in structure.worlds
                   for three in product(subsets(structure.worlds), repeat=3))

    def own_truth(self, formula, point):
        if formula[0] not in ("$$would", "$$might"):
            return super().own_truth(formula, point)
        selected = point.structure.selection[point.world, self.truth_set(formula[1], point)]
        judge = self.throughout if formula[0] == "$$would" else self.somewhere
        return judge(selected, formula[2], point)
